//! Finds what the crate offers to C, and restates it as plain Rust for cbindgen.

use crate::Result;
use crate::c_types::{COMPLEX, FORMATS, Translator, c_alias, struct_name};
use crate::optional::Optional;
use crate::source::{attribute, attribute_value, contents, documentation, flatten};
use proc_macro2::TokenStream;
use quote::{ToTokens, format_ident, quote};
use syn::visit_mut::VisitMut;
use syn::{Attribute, Item, Visibility};

/// One function, constant or struct.
#[derive(Clone)]
pub struct Declaration {
    pub name: String,
    pub rust: TokenStream,
}

/// The contents of one header: a module of `src/ffi`, or one format's share of `src/ffi/real`.
pub struct Family {
    pub name: String,
    pub summary: Vec<String>,
    /// The struct that is named after it, if that must stay out of `<lastbit/types.h>`.
    pub structs: Vec<Declaration>,
    pub declarations: Vec<Declaration>,
}

/// The family whose struct is in its own header. Other libraries have an `f128_t` too.
pub const F128: &str = "f128";

/// The whole C interface.
pub struct Interface {
    pub structs: Vec<Declaration>,
    pub families: Vec<Family>,
}

impl Interface {
    pub fn of(root: &[Item]) -> Result<Self> {
        let mut translator = Translator::default();
        translator.learn(&flatten(root));

        let mut structs = structures(root, &mut translator)?;

        let ffi = modules(root).find(|module| module.ident == "ffi");
        let ffi = contents(ffi.ok_or("the crate has no ffi module")?);
        let loose = ffi.iter().filter(|item| !matches!(item, Item::Mod(_)));
        let mut families = vec![family(
            "core",
            &[],
            &loose.collect::<Vec<_>>(),
            &mut translator,
        )?];
        for module in modules(ffi).filter(|module| !is_hidden(&module.attrs)) {
            let (name, items) = (module.ident.to_string(), flatten(contents(module)));
            let family = family(&name, &module.attrs, &items, &mut translator)?;
            if name == "real" {
                families.extend(by_format(&family, module)?);
            } else {
                families.push(family);
            }
        }
        families.retain(|family| !family.declarations.is_empty());
        for family in families.iter_mut().filter(|family| family.name == F128) {
            let own = structs.extract_if(.., |item| item.name == format!("{F128}_t"));
            family.structs.extend(own);
        }
        families.sort_by(|a, b| a.name.cmp(&b.name));
        Ok(Self { structs, families })
    }
}

fn modules(items: &[Item]) -> impl Iterator<Item = &syn::ItemMod> {
    items.iter().filter_map(|item| match item {
        Item::Mod(module) => Some(module),
        _ => None,
    })
}

/// `#[doc(hidden)]` keeps an export out of the headers, and so out of the installed library.
fn is_hidden(attrs: &[Attribute]) -> bool {
    attribute(attrs, "hidden").is_some()
}

fn family(
    name: &str,
    attrs: &[Attribute],
    items: &[&Item],
    translator: &mut Translator,
) -> Result<Family> {
    translator.learn(items);
    let mut declarations = Vec::new();
    for item in items {
        // Each block of `export_each_format!` gives `T` a new meaning, and each file may reuse a constant's name.
        translator.learn(&[item]);
        declarations.extend(match item {
            Item::Fn(item) if !is_hidden(&item.attrs) => function(item, translator)?,
            Item::Const(item) if !is_hidden(&item.attrs) => constant(item, translator)?,
            _ => None,
        });
    }
    Ok(Family {
        name: name.to_owned(),
        summary: documentation(attrs),
        structs: Vec::new(),
        declarations,
    })
}

/// Shares out the exports of `src/ffi/real` by prefix. Each summary is that of the module of the same name in there.
fn by_format(all: &Family, real: &syn::ItemMod) -> Result<Vec<Family>> {
    let mut families: Vec<_> = modules(contents(real))
        .filter(|module| FORMATS.iter().any(|format| module.ident == format))
        .map(|module| Family {
            name: module.ident.to_string(),
            summary: documentation(&module.attrs),
            structs: Vec::new(),
            declarations: Vec::new(),
        })
        .collect();
    for declaration in &all.declarations {
        let name = &declaration.name;
        let family = families
            .iter_mut()
            .find(|family| name.starts_with(&format!("{}_", family.name)))
            .ok_or(format!("{name} lacks the prefix of a format"))?;
        family.declarations.push(declaration.clone());
    }
    Ok(families)
}

fn function(item: &syn::ItemFn, translator: &mut Translator) -> Result<Option<Declaration>> {
    let unmangled = attribute(&item.attrs, "no_mangle").map(|_| item.sig.ident.to_string());
    let Some(name) = attribute_value(&item.attrs, "export_name").or(unmangled) else {
        return Ok(None);
    };
    let mut signature = item.sig.clone();
    signature.ident = format_ident!("{name}");
    signature.abi = Some(syn::parse_quote!(extern "C"));
    translator.visit_signature_mut(&mut signature);
    all_types_known(&name, translator)?;
    let condition =
        Optional::in_signature(&signature.to_token_stream().to_string()).map(|needed| {
            let option = format_ident!("{}", needed.name);
            quote!(#[cfg(#option)])
        });
    let docs = required_docs(&name, &item.attrs, translator)?;
    let rust = quote!(#docs #condition #[no_mangle] pub #signature {});
    Ok(Some(Declaration { name, rust }))
}

fn constant(item: &syn::ItemConst, translator: &Translator) -> Result<Option<Declaration>> {
    let syn::ItemConst {
        ident, ty, expr, ..
    } = item;
    let name = ident.to_string();
    if !matches!(item.vis, Visibility::Public(_)) && !name.starts_with("LASTBIT_") {
        return Ok(None);
    }
    let docs = required_docs(&name, &item.attrs, translator)?;
    let rust = quote!(#docs pub const #ident: #ty = #expr;);
    Ok(Some(Declaration { name, rust }))
}

/// The structs and type aliases that have a C name, in a module and those inside it.
fn structures(items: &[Item], translator: &mut Translator) -> Result<Vec<Declaration>> {
    let mut found = Vec::new();
    for item in items {
        match item {
            Item::Mod(module) => found.extend(structures(contents(module), translator)?),
            Item::Struct(item) if item.ident == COMPLEX => {
                for format in FORMATS {
                    let part = format_ident!("{}{}", format[..1].to_uppercase(), format[1..]);
                    translator.learn(&[&syn::parse_quote!(type T = #part;)]);
                    found.push(structure(format!("{format}c_t"), item, translator)?);
                }
            }
            Item::Struct(item) => {
                if let Some(name) = struct_name(item) {
                    translator.learn(&items.iter().collect::<Vec<_>>());
                    found.push(structure(name, item, translator)?);
                }
            }
            Item::Type(item) => {
                if let Some(name) = c_alias(&item.attrs) {
                    found.push(type_alias(name, item, translator)?);
                }
            }
            _ => {}
        }
    }
    Ok(found)
}

fn structure(
    name: String,
    item: &syn::ItemStruct,
    translator: &mut Translator,
) -> Result<Declaration> {
    if attribute(&item.attrs, "C").is_none() {
        return Err(format!("{name} is not #[repr(C)]").into());
    }
    let mut fields = TokenStream::new();
    for field in &item.fields {
        let (ident, mut ty, docs) = (
            &field.ident,
            field.ty.clone(),
            docs(&documentation(&field.attrs)),
        );
        translator.visit_type_mut(&mut ty);
        fields.extend(quote!(#docs pub #ident: #ty,));
    }
    all_types_known(&name, translator)?;
    let (ident, docs) = (
        format_ident!("{name}"),
        required_docs(&name, &item.attrs, translator)?,
    );
    let rust = quote!(#docs #[repr(C)] pub struct #ident { #fields });
    Ok(Declaration { name, rust })
}

fn type_alias(
    name: String,
    item: &syn::ItemType,
    translator: &mut Translator,
) -> Result<Declaration> {
    let (ident, mut ty) = (format_ident!("{name}"), item.ty.clone());
    translator.visit_type_mut(&mut ty);
    all_types_known(&name, translator)?;
    let docs = required_docs(&name, &item.attrs, translator)?;
    let rust = quote!(#docs pub type #ident = #ty;);
    Ok(Declaration { name, rust })
}

fn all_types_known(name: &str, translator: &Translator) -> Result<()> {
    match translator.unknown.first() {
        Some(ty) => Err(format!("{name} uses {ty}, which has no C name").into()),
        None => Ok(()),
    }
}

fn docs(lines: &[String]) -> TokenStream {
    let lines = lines
        .iter()
        .map(|line| format!(" {line}").trim_end().to_owned());
    quote!(#(#[doc = #lines])*)
}

fn required_docs(name: &str, attrs: &[Attribute], translator: &Translator) -> Result<TokenStream> {
    let lines: Vec<_> = documentation(attrs)
        .iter()
        .map(|line| translator.fill_in(line))
        .collect();
    let mut after_braces = lines.iter().flat_map(|line| line.split('{').skip(1));
    if lines.is_empty() {
        Err(format!("{name} has no doc comment").into())
    } else if after_braces.any(|rest| rest.starts_with(char::is_uppercase)) {
        Err(format!("the doc comment of {name} has a {{NAME}} that no constant fills in").into())
    } else {
        Ok(docs(&lines))
    }
}
