//! Looking names up, and guessing which was meant.

use super::lexer::Token;
use crate::Mistake;
use std::collections::HashMap;

#[derive(Default)]
pub struct Names(HashMap<String, u32>);

impl Names {
    /// Returns the index that already has the name, if one does.
    pub fn declare(&mut self, name: &str, index: u32) -> Option<u32> {
        self.0.insert(name.into(), index)
    }

    pub fn get(&self, name: &str) -> Option<u32> {
        self.0.get(name).copied()
    }

    /// `keys` are the messages without and with a guess.
    pub fn find(&self, token: &Token, keys: [&'static str; 2]) -> Result<u32, Mistake> {
        self.get(token.text).ok_or_else(|| {
            let ranked =
                self.0.iter().filter_map(|(name, index)| Some((distance(token.text, name)?, index, name)));
            match ranked.min() {
                Some((_, _, name)) => token.blame(token.says(keys[1]).with("guess", name.as_str())),
                None => token.wrong(keys[0]),
            }
        })
    }
}

/// 0 if only the case differs, 1 if one slip of the fingers explains the rest. Any two single
/// letters are one slip apart, so that makes no guess.
pub fn distance(typed: &str, known: &str) -> Option<u32> {
    if typed.len().abs_diff(known.len()) > 4 || typed.len() > 200 {
        return None;
    }
    let fold = |name: &str| name.chars().map(lower).collect::<Vec<_>>();
    let (a, b) = (fold(typed), fold(known));
    let head = a.iter().zip(&b).take_while(|(x, y)| x == y).count();
    let tail = a[head..].iter().rev().zip(b[head..].iter().rev()).take_while(|(x, y)| x == y).count();
    match (&a[head..a.len() - tail], &b[head..b.len() - tail]) {
        ([], []) => Some(0),
        ([] | [_], [] | [_]) if head + tail > 0 => Some(1),
        ([x, y], [z, w]) if x == w && y == z => Some(1),
        _ => None,
    }
}

/// Latin, Greek and Cyrillic capitals. Unicode's full tables would add 10 KB to the page.
fn lower(c: char) -> char {
    let is_capital = matches!(c, 'A'..='Z' | 'À'..='Þ' | 'Α'..='Ω' | 'А'..='Я');
    char::from_u32(c as u32 + if is_capital { 32 } else { 0 }).unwrap_or(c)
}
