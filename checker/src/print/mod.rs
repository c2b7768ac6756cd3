//! What has been proved, as text. Nothing here decides a verdict.

mod closure;
mod conjugacy;
mod elements;
mod json;
mod statement;
mod tolerance;
mod words;
