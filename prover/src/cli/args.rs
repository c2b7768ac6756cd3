//! The commands and their flags.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};

const EXAMPLES: &str = "Examples:
  prover gen F4 > f4.cbor && checker verify f4.cbor
  prover show 'so(4,4)'
  prover identify algebra.lie -o algebra.cbor
  prover classify 'sl(2,R)' --matrices -e '[[0,1],[0,0]]'

Exit status: 0 if it answered, 2 for bad usage, input or I/O, 3 if a search gave up.";

const GEN_EXAMPLES: &str = "Examples:
  prover gen F4 > f4.cbor
  prover gen 'so(4,4)' -o so44.cbor
  prover gen 'sp(6,R)' --matrices -o sp6.cbor
  prover gen algebra.lie -o algebra.cbor
  prover gen --max-rank 8 --out-dir certs";

const IDENTIFY_EXAMPLES: &str = "Example:
  prover identify algebra.lie -o algebra.cbor";

const ISO_EXAMPLES: &str = "Examples:
  prover iso 'so*(18)' 'so(6,12)' -o different.cbor
  prover iso mine.json 'sl(4,R)' -o same.cbor";

const CLASSIFY_EXAMPLES: &str = "Examples:
  prover classify sl2.lie -e e -e 4e -e -e -o answer.cbor
  prover classify 'sl(2,R)' --matrices -e '[[0,1],[0,0]]' -e @other.json";

/// Finds nilpotent orbits and isomorphisms of real semisimple Lie algebras, and writes
/// certificates that `checker verify` checks.
#[derive(Debug, Parser)]
#[command(name = "prover", version, after_help = EXAMPLES)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Debug, Subcommand)]
pub enum Command {
    /// Certify all nilpotent orbits of a type, a form or your own algebra
    #[command(after_help = GEN_EXAMPLES)]
    Gen(Gen),
    /// Certify which real form your algebra is
    #[command(after_help = IDENTIFY_EXAMPLES)]
    Identify {
        /// Bracket text, matrices in JSON or a GAP table; - for standard input
        file: PathBuf,
        #[command(flatten)]
        output: Output,
    },
    /// Certify an isomorphism between two algebras, or that there is none
    #[command(after_help = ISO_EXAMPLES)]
    Iso {
        /// A name or a file
        x: PathBuf,
        /// A name or a file
        y: PathBuf,
        /// Take named classical forms in their defining matrices
        #[arg(long)]
        matrices: bool,
        #[command(flatten)]
        output: Output,
    },
    /// Certify which orbit each nilpotent element is in
    #[command(after_help = CLASSIFY_EXAMPLES)]
    Classify {
        /// A name or a file
        x: PathBuf,
        /// A combination of basis names, a JSON matrix, or @file
        #[arg(
            short,
            long = "element",
            value_name = "ELEMENT",
            required = true,
            allow_hyphen_values = true
        )]
        elements: Vec<String>,
        /// Take a named classical form in its defining matrices
        #[arg(long)]
        matrices: bool,
        #[command(flatten)]
        output: Output,
    },
}

#[derive(Debug, Args)]
pub struct Gen {
    /// A type like F4, a form like 'so(4,4)', or a file
    #[arg(required_unless_present = "max_rank", conflicts_with = "max_rank")]
    pub x: Option<PathBuf>,
    /// Take a named classical form in its defining matrices
    #[arg(long, conflicts_with = "max_rank")]
    pub matrices: bool,
    /// Every simple type up to this rank, one file each
    #[arg(long, value_name = "N", requires = "out_dir", value_parser = clap::value_parser!(u8).range(1..=32))]
    pub max_rank: Option<u8>,
    /// Where --max-rank writes its files, and their SHA256SUMS
    #[arg(long, value_name = "DIR", requires = "max_rank", conflicts_with_all = ["output", "x"])]
    pub out_dir: Option<PathBuf>,
    /// Keep the files in DIR that verify, and write only the others
    #[arg(long, requires = "out_dir", conflicts_with = "x")]
    pub resume: bool,
    #[command(flatten)]
    pub destination: Output,
}

#[derive(Debug, Args)]
#[group(skip)]
pub struct Output {
    /// Write the certificate here instead of to standard output
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// Give up a search after this many seconds
    #[arg(long, value_name = "SECONDS", default_value_t = 60)]
    pub time_limit: u32,
}
