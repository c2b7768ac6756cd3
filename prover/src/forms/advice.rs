//! What a name that is no algebra probably meant.

use super::MAX_RANK;
use super::catalogue::{ALIASES, CATALOGUE, forms_of};
use super::spelling::split;
use crate::roots::{Family, SimpleType};

const CLASSICAL: [&str; 5] = ["sl", "su", "so", "so*", "sp"];
const CARTAN_FAMILIES: [&str; 7] = ["ai", "aii", "aiii", "bdi", "ci", "cii", "diii"];

fn nearest(name: &str) -> Option<String> {
    let aliases = ALIASES.iter().map(|(alias, meaning)| (*alias, *meaning));
    let known = CATALOGUE
        .keys()
        .map(|key| (key.as_str(), key.as_str()))
        .chain(aliases);
    let similar = known.filter(|(key, _)| key.len().abs_diff(name.len()) <= 2);
    let scored = similar.map(|(key, meaning)| (strsim::damerau_levenshtein(name, key), meaning));
    let (distance, meaning) = scored.min_by_key(|(distance, _)| *distance)?;
    let named = CATALOGUE
        .get(meaning)
        .filter(|_| distance <= 2 && 2 * distance < name.len())?;
    Some(format!("you may mean {named}"))
}

fn about_type(family: Family, rank: u64) -> String {
    match SimpleType::new(family, rank as usize) {
        None if (family, rank) == (Family::D, 2) => {
            "D2 is not simple; its real forms are so(4), so(1,3), so(2,2), so*(4)".to_owned()
        }
        Some(kind) if kind.rank <= MAX_RANK => {
            format!(
                "the real forms of {kind} are {}; the complex algebra is {kind}(C)",
                forms_of(kind)
            )
        }
        _ => format!("the types are A to D of rank at most {MAX_RANK}, and E6, E7, E8, F4, G2"),
    }
}

/// The name has been through `respell`. `None` if it is like no name.
pub fn advice(name: &str) -> Option<String> {
    let (head, words) = split(name).unwrap_or_default();
    let numbers: Vec<u64> = words
        .iter()
        .map_while(|word| word.parse::<u32>().ok().map(u64::from))
        .collect();
    let size: u64 = numbers.iter().sum();
    if let (Some(family), Some(rank)) = (
        head.parse().ok().and_then(Family::from_letter),
        numbers.first(),
    ) {
        return Some(about_type(family, *rank));
    }
    Some(match (head, &numbers[..], &words[numbers.len()..]) {
        ("sp", [n], [field @ ("r" | "c")]) if n % 2 == 1 => {
            let field = field.to_uppercase();
            let doubled = 2 * n;
            format!("sp(2n,{field}) has rank n here, so you may mean sp({doubled},{field})")
        }
        ("so*" | "su*", [n], []) if n % 2 == 1 => format!("you may mean {head}({})", 2 * n),
        ("sl", [n], []) => format!("name the field: sl({n},R), sl({n},C) or sl({n},H)"),
        ("gl" | "u", [1], _) => {
            format!("{head}(1) is abelian, and has no nilpotent orbits; leave it out")
        }
        ("iso" | "se", [_, ..], _) => "it holds translations, so it is not semisimple".to_owned(),
        ("sl", [_], ["o"]) => "sl(2,O) is written so(1,9), and sl(3,O) is E6(-26)".to_owned(),
        ("gl" | "u", [_, ..], _) => {
            "it has a centre; take sl or su, which is semisimple".to_owned()
        }
        ("so" | "so*", [_, ..], [] | ["c"]) if size <= 2 => {
            "it is abelian, not semisimple".to_owned()
        }
        (_, [_, ..], _) if CLASSICAL.contains(&head) && size > MAX_RANK as u64 / 2 => {
            format!("the rank of the complexified algebra may be at most {MAX_RANK}")
        }
        _ if CARTAN_FAMILIES.contains(&head) => {
            "that is a whole family; name one algebra, like su(2,3) or sl(4,R)".to_owned()
        }
        _ => nearest(name)?,
    })
}
