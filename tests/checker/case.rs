//! A certificate, with what was done to it and the verdict that it must get.

use liecert_checker::wire::Certificate;
use liecert_checker::{Rule, verify};

#[derive(Default)]
#[must_use]
pub struct Case {
    pub name: String,
    pub change: String,
    pub bytes: Vec<u8>,
    /// The rule that is broken, or none for a valid certificate.
    pub rule: Option<Rule>,
    /// A part of the reason, or of the theorem.
    words: String,
}

pub fn case(name: &str, change: &str) -> Case {
    Case {
        name: name.to_owned(),
        change: change.to_owned(),
        ..Case::default()
    }
}

impl Case {
    pub fn bytes(self, bytes: impl Into<Vec<u8>>) -> Self {
        let bytes = bytes.into();
        Self { bytes, ..self }
    }

    pub fn of(self, certificate: &Certificate) -> Self {
        self.bytes(certificate.encode())
    }

    /// The sample after a change. What the change returns is of no interest.
    pub fn edit<T>(self, sample: &Certificate, change: impl FnOnce(&mut Certificate) -> T) -> Self {
        let mut copy = sample.clone();
        change(&mut copy);
        assert!(copy != *sample, "{} changes nothing", self.name);
        self.of(&copy)
    }

    pub fn breaks(self, rule: Rule, reason: &str) -> Self {
        let rule = Some(rule);
        Self { rule, ..self }.says(reason)
    }

    /// The words that the verdict must hold. Unless a rule is broken, it is valid.
    pub fn says(self, words: &str) -> Self {
        let words = words.to_owned();
        Self { words, ..self }
    }

    /// What is wrong with the checker's verdict, if anything.
    fn fault(&self) -> Option<String> {
        let (rule, text) = match verify(&self.bytes) {
            Ok(verdict) => (None, verdict.to_string()),
            Err(rejection) => (Some(rejection.rule), rejection.to_string()),
        };
        let Self { name, words, .. } = self;
        let right = rule == self.rule && !words.is_empty() && text.contains(words);
        (!right).then(|| format!("{name}: expected {:?}, {words:?}; got {text}", self.rule))
    }
}

/// Fails with a list of all the cases that get the wrong verdict.
pub fn assert_verdicts(cases: &[Case]) {
    let faults: Vec<String> = cases.iter().filter_map(Case::fault).collect();
    assert!(!cases.is_empty(), "there is no case");
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}
