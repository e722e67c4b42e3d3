//! The LaTeX commands that an expression may be pasted with.

/// What a command stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Command {
    /// The same as typing this character.
    Character(char),
    /// Spacing, or the size of the next bracket.
    Space,
    /// Spacing whose argument is a length.
    Length,
    /// A typeface, whose argument is read as if it stood alone.
    Face,
}

const CHARACTERS: &str = "cup∪ mid∪ vert∪ |∪ lor∪ vee∪ cap∩ land∩ wedge∩ &∩ neg¬ lnot¬ sim¬ cdot· circ· triangleq≜ coloneqq≜ star⋆ ast⋆ \
    emptyset∅ varnothing∅ langle⟨ rangle⟩ llangle⟨ rrangle⟩ ll⟨ gg⟩ lt⟨ gt⟩ {{ }} __ \
    epsilonε varepsilonε lambdaλ";

/// The Greek letters that LaTeX names, each after its command.
const GREEK: &str = "alphaα betaβ gammaγ deltaδ zetaζ etaη thetaθ iotaι kappaκ muμ nuν xiξ \
    piπ rhoρ sigmaσ tauτ upsilonυ phiϕ varphiφ chiχ psiψ omegaω \
    GammaΓ DeltaΔ ThetaΘ LambdaΛ XiΞ PiΠ SigmaΣ UpsilonΥ PhiΦ PsiΨ OmegaΩ";

const SPACES: &str = ", ; : ! > \\ quad qquad space thinspace medspace thickspace enspace enskip \
    negthinspace negmedspace negthickspace displaystyle textstyle left right big Big bigg Bigg \
    bigl bigr Bigl Bigr biggl biggr Biggl Biggr";

const FACES: &str =
    "mathit mathrm mathsf mathtt mathbf text textit textrm textsf texttt textbf mbox";

/// Looks a command up by its name, without the backslash.
pub fn command(name: &str) -> Option<Command> {
    let among = |names: &str| names.split(' ').any(|known| known == name);
    if name.trim().is_empty() || among(SPACES) {
        return Some(Command::Space);
    }
    if among("hspace mspace") {
        return Some(Command::Length);
    }
    if among(FACES) {
        return Some(Command::Face);
    }
    let mut entries = CHARACTERS.split(' ').chain(GREEK.split(' '));
    entries.find_map(|entry| {
        let mut chars = entry.chars();
        let character = chars.next_back()?;
        (chars.as_str() == name).then_some(Command::Character(character))
    })
}

/// The name of the command for a Greek letter other than ε and λ.
pub fn greek_command(letter: char) -> Option<&'static str> {
    let mut entries = GREEK.split(' ').filter(|_| !letter.is_ascii());
    entries.find_map(|entry| entry.strip_suffix(letter))
}
