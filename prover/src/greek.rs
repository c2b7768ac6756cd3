//! Greek letters and their LaTeX commands.

/// Each Greek letter that LaTeX has a command for.
const GREEK: &str = "αalpha βbeta γgamma δdelta εvarepsilon ζzeta ηeta θtheta ιiota κkappa \
    λlambda μmu νnu ξxi πpi ρrho σsigma τtau υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta \
    ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega";

pub fn greek_name(letter: char) -> Option<&'static str> {
    GREEK.split(' ').find_map(|word| word.strip_prefix(letter))
}

pub fn greek_letter(name: &str) -> Option<char> {
    let letters = GREEK.split(' ').filter_map(|word| word.chars().next());
    letters.into_iter().find(|letter| {
        greek_name(*letter).is_some_and(|own| own == name || own.strip_prefix("var") == Some(name))
    })
}
