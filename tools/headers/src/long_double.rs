//! The inline forms of the functions on `long double`, for a program in which that type is not the library's.

use crate::Result;
use crate::c_types::FLOAT128;
use crate::optional::HAS_CR;

/// A type that has the format of `long double`, and functions of its own.
struct Twin {
    /// Its `LDBL_MANT_DIG`.
    digits: u32,
    name: &'static str,
    /// What its functions have in place of the `l`.
    suffix: &'static str,
    /// The bodies of `dd_from_long_double` and `dd_to_long_double`.
    conversions: [&'static str; 2],
}

const TWINS: [Twin; 2] = [
    Twin {
        digits: 53,
        name: "double",
        suffix: "f64",
        conversions: [
            "dd_t result = {0, 0};
    result.hi = (double)x;
    result.hi = dd_round_to_double(result, 0, NULL); /* makes a NaN quiet */
    return result;",
            "return dd_round_to_double(x, rounding, distance);",
        ],
    },
    Twin {
        digits: 113,
        name: FLOAT128.1,
        suffix: "f128",
        conversions: [
            "return dd_from_float128(x);",
            "return dd_to_float128(x, rounding, distance);",
        ],
    },
];

/// Of the three formats only binary128 needs a square root from the library.
const SQUARE_ROOT: &str = "
#if defined(LASTBIT_HAS_CR) && LDBL_MANT_DIG == 113
/**
 * The square root of `x`, correctly rounded in the caller's mode. It exists only where `long double` is binary128.
 */
static __inline long double cr_sqrtl(long double x) {
    return cr_sqrtf128(x);
}
#endif
";

impl Twin {
    /// The definition, on this type, of the function that `prototype` declares.
    fn inline_form(&self, prototype: &str) -> Option<String> {
        let Self { name, suffix, .. } = self;
        let (head, parameters) = prototype.split_once(')')?.0.split_once('(')?;
        // Between two types of 113 bits a cast would only draw warnings.
        let cast = if self.digits == 53 { "(double)" } else { "" };
        let body = match head.rsplit(' ').next()? {
            "dd_from_long_double" => self.conversions[0].to_owned(),
            "dd_to_long_double" => self.conversions[1].to_owned(),
            "cr_lgammal_r" => format!("return cr_lgamma{suffix}_r({cast}x, sign);"),
            "cr_sincosl" => format!(
                "{name} results[2];
    cr_sincos{suffix}({cast}x, &results[0], &results[1]);
    if (sine) *sine = results[0];
    if (cosine) *cosine = results[1];"
            ),
            function => {
                let arguments = parameters.replace("long double ", cast);
                let stem = function.strip_suffix('l')?;
                format!("return {stem}{suffix}({arguments});")
            }
        };
        // C89, GCC and MSVC share only this spelling of the keyword.
        Some(format!(
            "static __inline {head}({parameters}) {{\n    {body}\n}}\n"
        ))
    }
}

/// The declarations of a header, where the prototypes on `long double` give way to inline functions on request.
/// They must come after those on the twins.
pub fn with_inline_forms(declarations: &str) -> Result<String> {
    let Some((before, after)) = declarations.split_once(&format!("#if defined({HAS_CR})\n")) else {
        return Ok(declarations.to_owned());
    };
    let (prototypes, rest) = after.split_once("#endif\n").ok_or("an #if has no end")?;
    let mut text =
        format!("{before}#if defined({HAS_CR}) && !defined(LASTBIT_CR_INLINE)\n{prototypes}");
    for twin in TWINS {
        let digits = twin.digits;
        text += &format!("#elif defined({HAS_CR}) && LDBL_MANT_DIG == {digits}\n");
        for line in prototypes.lines().filter(|line| line.ends_with(';')) {
            text += &(twin.inline_form(line)).ok_or(format!("no inline form for {line}"))?;
        }
    }
    Ok(format!("{text}#endif\n{SQUARE_ROOT}{rest}"))
}
