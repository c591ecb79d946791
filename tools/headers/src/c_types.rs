//! The C names of Rust types.

use crate::source::{attribute_value, string};
use quote::{ToTokens, format_ident};
use std::collections::BTreeMap;
use syn::visit_mut::{self, VisitMut};
use syn::{Expr, Item, Type, parse_quote};

/// The type that stands for C's `long double` in the signature of a naked shim.
pub const LONG_DOUBLE: &str = "LongDouble";

/// The type that is passed as the C compiler's binary128 type is, and the headers' name for that.
pub const FLOAT128: (&str, &str) = ("Float128", "lastbit_float128_t");

/// The formats of `export_each_format!`, in the order of its names.
pub const FORMATS: [&str; 3] = ["dd", "qd", "q50"];

const NUMBERS: [&str; 6] = ["Dd", "Qd", "Q50", "Ddi", "F80", "F128"];

/// The struct that is generic over the formats, and has one C name for each.
pub const COMPLEX: &str = "Complex";

/// What cbindgen translates by itself, apart from the `c_*` types.
const BUILT_IN: [&str; 15] = [
    "f32",
    "f64",
    "i8",
    "i16",
    "i32",
    "i64",
    "isize",
    "u8",
    "u16",
    "u32",
    "u64",
    "usize",
    "Option",
    "MaybeUninit",
    "NonNull",
];

/// The C name of a struct: `dd_t` and so on for the number types, else its `#[doc(alias = "name_t")]`.
pub fn struct_name(item: &syn::ItemStruct) -> Option<String> {
    let name = item.ident.to_string();
    if NUMBERS.contains(&name.as_str()) {
        return Some(format!("{}_t", name.to_lowercase()));
    }
    c_alias(&item.attrs)
}

/// The name in a `#[doc(alias = "name_t")]`.
pub fn c_alias(attrs: &[syn::Attribute]) -> Option<String> {
    attribute_value(attrs, "alias").filter(|alias| alias.ends_with("_t"))
}

/// Rewrites the types in a declaration to their C names.
#[derive(Default)]
pub struct Translator {
    structs: BTreeMap<String, String>,
    aliases: BTreeMap<String, Type>,
    constants: BTreeMap<String, Expr>,
    /// The types met that have no C name.
    pub unknown: Vec<String>,
}

impl Translator {
    /// Takes note of the structs, aliases and constants among `items`; they hide earlier ones of the same name.
    pub fn learn(&mut self, items: &[&Item]) {
        for item in items {
            match item {
                Item::Struct(item) => {
                    let name = struct_name(item).map(|name| (item.ident.to_string(), name));
                    self.structs.extend(name);
                }
                Item::Type(item) => {
                    let name = c_alias(&item.attrs).map(|name| (item.ident.to_string(), name));
                    self.structs.extend(name);
                    self.aliases
                        .insert(item.ident.to_string(), *item.ty.clone());
                }
                Item::Const(item) => {
                    self.constants
                        .insert(item.ident.to_string(), *item.expr.clone());
                }
                _ => {}
            }
        }
    }

    /// A line of documentation with `{T}` and `{NAME}` filled in, for the format that the alias `T` last named.
    pub fn fill_in(&self, line: &str) -> String {
        let alias = self.aliases.get("T").and_then(last_name);
        let is_current =
            |format: &&str| alias.as_ref().is_some_and(|t| t.to_lowercase() == *format);
        let Some(index) = FORMATS.iter().position(is_current) else {
            return line.to_owned();
        };
        let mut line = line.replace("{T}", FORMATS[index]);
        for (name, value) in &self.constants {
            if let Expr::Array(array) = value
                && let Some(text) = array.elems.get(index).and_then(string)
            {
                line = line.replace(&format!("{{{name}}}"), &text);
            }
        }
        line
    }
}

fn last_name(ty: &Type) -> Option<String> {
    match ty {
        Type::Path(path) => Some(path.path.segments.last()?.ident.to_string()),
        _ => None,
    }
}

/// The `T` of `Name<T>`.
fn type_argument(ty: &Type) -> Option<Type> {
    let Type::Path(path) = ty else { return None };
    match &path.path.segments.last()?.arguments {
        syn::PathArguments::AngleBracketed(list) => syn::parse2(list.args.to_token_stream()).ok(),
        _ => None,
    }
}

impl VisitMut for Translator {
    fn visit_type_mut(&mut self, ty: &mut Type) {
        if let Type::Ptr(pointer) = ty
            && last_name(&pointer.elem).is_some_and(|name| name == "Mpfr")
        {
            *ty = match pointer.mutability {
                Some(_) => parse_quote!(mpfr_ptr),
                None => parse_quote!(mpfr_srcptr),
            };
            return;
        }
        let Some(name) = last_name(ty) else {
            return visit_mut::visit_type_mut(self, ty);
        };
        if let Some(c_name) = self.structs.get(&name) {
            let c_name = format_ident!("{c_name}");
            *ty = parse_quote!(#c_name);
        } else if name == COMPLEX
            && let Some(mut part) = type_argument(ty)
        {
            self.visit_type_mut(&mut part);
            let c_name = format_ident!(
                "{}",
                part.to_token_stream().to_string().replace("_t", "c_t")
            );
            *ty = parse_quote!(#c_name);
        } else if name == FLOAT128.0 {
            let c_name = format_ident!("{}", FLOAT128.1);
            *ty = parse_quote!(#c_name);
        } else if name == "MpfrRnd" {
            *ty = parse_quote!(mpfr_rnd_t);
        } else if name == LONG_DOUBLE
            || name.starts_with("mpfr_")
            || name.starts_with("c_")
            || BUILT_IN.contains(&name.as_str())
        {
            visit_mut::visit_type_mut(self, ty);
        } else if let Some(target) = self.aliases.get(&name) {
            *ty = target.clone();
            self.visit_type_mut(ty);
        } else {
            self.unknown.push(ty.to_token_stream().to_string());
        }
    }

    /// An array's length becomes a number, since the constant that names it is not in the header.
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        if let Expr::Path(path) = expr
            && let Some(last) = path.path.segments.last()
            && let Some(value) = self.constants.get(&last.ident.to_string())
        {
            *expr = value.clone();
        }
        visit_mut::visit_expr_mut(self, expr);
    }
}
