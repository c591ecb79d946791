//! The library's source with its macros expanded.

use crate::Result;
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use std::process::{Command, Stdio};

/// Cargo's output goes here, where `RUSTC_BOOTSTRAP` invalidates no other build.
pub const SCRATCH: &str = "target/expand";

/// The items of the crate in the current directory, with every feature on and without function bodies.
pub fn expanded_crate() -> Result<Vec<syn::Item>> {
    let output = Command::new("cargo")
        .args(["rustc", "--quiet", "--lib", "--all-features"])
        .args(["--profile=check", "--crate-type=lib"])
        .args(["--target-dir", SCRATCH])
        .args(["--", "-Zunpretty=expanded", "--cap-lints=allow"])
        .env("RUSTC_BOOTSTRAP", "1")
        .stderr(Stdio::inherit())
        .output()?;
    if !output.status.success() {
        return Err("the crate does not expand".into());
    }
    let tokens = String::from_utf8(output.stdout)?.parse()?;
    Ok(syn::parse2::<syn::File>(outline(tokens))?.items)
}

/// Empties every pair of braces but those of a module, a struct or a `const _: () = { ... }`: expanded code holds
/// syntax that only rustc reads.
fn outline(tokens: TokenStream) -> TokenStream {
    let mut kept: Vec<TokenTree> = Vec::new();
    for token in tokens {
        let TokenTree::Group(group) = &token else {
            kept.push(token);
            continue;
        };
        let declares = match &kept[..] {
            [.., TokenTree::Ident(keyword), TokenTree::Ident(_)] => {
                keyword == "mod" || keyword == "struct"
            }
            // `const _: () =`, or `struct Name<T>`.
            [
                ..,
                TokenTree::Ident(keyword),
                TokenTree::Ident(name),
                _,
                _,
                _,
            ] => (keyword == "const" && name == "_") || keyword == "struct",
            _ => false,
        };
        let inside = if declares || group.delimiter() != Delimiter::Brace {
            outline(group.stream())
        } else {
            TokenStream::new()
        };
        kept.push(Group::new(group.delimiter(), inside).into());
    }
    kept.into_iter().collect()
}

/// The items of a module and of all modules and constant blocks inside it, in the order of the source.
pub fn flatten(items: &[syn::Item]) -> Vec<&syn::Item> {
    items
        .iter()
        .flat_map(|item| match item {
            syn::Item::Mod(module) => flatten(contents(module)),
            syn::Item::Const(constant) if constant.ident == "_" => block_items(&constant.expr),
            other => vec![other],
        })
        .collect()
}

fn block_items(expr: &syn::Expr) -> Vec<&syn::Item> {
    let syn::Expr::Block(expr) = expr else {
        return Vec::new();
    };
    let items = expr.block.stmts.iter().filter_map(|stmt| match stmt {
        syn::Stmt::Item(item) => Some(item),
        _ => None,
    });
    items.collect()
}

/// The items directly inside a module.
pub fn contents(module: &syn::ItemMod) -> &[syn::Item] {
    module.content.as_ref().map_or(&[], |(_, items)| items)
}

/// The text of the first attribute that mentions `word`, such as `#[unsafe(export_name = "dd_add")]`.
pub fn attribute(attrs: &[syn::Attribute], word: &str) -> Option<String> {
    attrs.iter().find_map(|attr| match &attr.meta {
        syn::Meta::List(list) => Some(list.tokens.to_string()).filter(|t| t.starts_with(word)),
        _ => None,
    })
}

/// The string in an attribute of the form `#[outer(key = "string")]`.
pub fn attribute_value(attrs: &[syn::Attribute], key: &str) -> Option<String> {
    attribute(attrs, key)?.split('"').nth(1).map(str::to_owned)
}

/// The lines of a doc comment as a C reader should see them: no Rust examples, headings or link brackets.
pub fn documentation(attrs: &[syn::Attribute]) -> Vec<String> {
    let text = attrs.iter().filter_map(doc_text).collect::<Vec<_>>();
    let mut lines: Vec<String> = Vec::new();
    // Inside a code fence: whether its lines are shown.
    let mut fence = None;
    for line in text.join("\n").lines() {
        let line = line.strip_prefix(' ').unwrap_or(line).trim_end();
        if let Some(language) = line.strip_prefix("```") {
            fence = fence.xor(Some(matches!(language, "text" | "c")));
        } else if fence == Some(true) {
            lines.push(format!("    {line}").trim_end().to_owned());
        } else if fence.is_none() && !line.starts_with("# ") {
            lines.push(without_links(line));
        }
    }
    lines.dedup_by(|a, b| a.is_empty() && b.is_empty());
    lines.pop_if(|line| line.is_empty());
    // Neither may appear inside a C comment.
    let harmless = |line: &String| line.replace("*/", "* /").replace("/*", "/ *");
    lines.iter().map(harmless).collect()
}

/// A line with each link to a Rust item reduced to its text.
fn without_links(line: &str) -> String {
    let mut parts = line.split("`](");
    let mut text = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        text.push('`');
        text += part.split_once(')').map_or(part, |(_target, rest)| rest);
    }
    text.replace("[`", "`").replace("`]", "`")
}

fn doc_text(attr: &syn::Attribute) -> Option<String> {
    string(&attr.meta.require_name_value().ok()?.value).filter(|_| attr.path().is_ident("doc"))
}

/// The value of a string literal.
pub fn string(expr: &syn::Expr) -> Option<String> {
    match expr {
        syn::Expr::Lit(syn::ExprLit {
            lit: syn::Lit::Str(text),
            ..
        }) => Some(text.value()),
        _ => None,
    }
}
