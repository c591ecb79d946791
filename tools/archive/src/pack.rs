//! Chooses the members that a library needs, and their new names.

use std::collections::{BTreeSet, HashMap};
use std::io::Cursor;

use ar_archive_writer::{
    ArchiveKind, DEFAULT_OBJECT_READER, NewArchiveMember, write_archive_to_stream,
};
use object::read::archive::{self, ArchiveFile};

use crate::Result;
use crate::rename::{NewName, rename};
use crate::symbols::{Global, globals, is_import, members};

/// One object of the new archive, if it is chosen.
struct Member<'a> {
    name: String,
    bytes: &'a [u8],
    /// Empty for an import, which keeps its names.
    globals: Vec<Global<'a>>,
}

/// The members that a linker would take for the `wanted` symbols.
fn needed<'a>(
    mut wanted: Vec<&'a str>,
    members: &[Member<'a>],
    definers: &HashMap<&str, usize>,
) -> BTreeSet<usize> {
    let mut chosen = BTreeSet::new();
    while let Some(name) = wanted.pop() {
        if let Some(&index) = definers.get(name)
            && chosen.insert(index)
        {
            let globals = members[index].globals.iter();
            wanted.extend(globals.filter_map(|global| (!global.is_defined).then_some(global.name)));
        }
    }
    chosen
}

/// The `pack` command, on the contents of its files.
pub fn pack(prefix: &str, names: &str, archive: &[u8], objects: &[Vec<u8>]) -> Result<Vec<u8>> {
    let mut all = Vec::new();
    let mut definers = HashMap::new();
    let mut always = Vec::new();
    for (name, bytes) in members(archive)? {
        let globals = if is_import(bytes)? {
            always.push(all.len());
            Vec::new()
        } else {
            globals(bytes)?
        };
        for global in globals.iter().filter(|global| global.is_defined) {
            definers.entry(global.name).or_insert(all.len());
        }
        all.push(Member {
            name,
            bytes,
            globals,
        });
    }

    let mut public = HashMap::new();
    for word in names.split_whitespace() {
        let (new, old) = word.split_once('=').unwrap_or((word, word));
        if !definers.contains_key(old) {
            return Err(format!("cargo's archive does not define {old}").into());
        }
        if public.insert(old, new).is_some() {
            return Err(format!("{old} can have only one name").into());
        }
    }
    let mut wanted = Vec::from_iter(public.keys().copied());
    for (number, bytes) in objects.iter().enumerate() {
        let globals = globals(bytes)?;
        for global in &globals {
            if global.is_defined {
                // Such as a constant that both compilers emit.
                public.entry(global.name).or_insert(global.name);
            } else {
                wanted.push(global.name);
            }
        }
        always.push(all.len());
        all.push(Member {
            name: format!("{prefix}{number}.o"),
            bytes,
            globals,
        });
    }

    let mut chosen = needed(wanted, &all, &definers);
    chosen.extend(always);
    let new_name = |global: &Global| {
        let is_public = public.contains_key(global.name);
        let name = match public.get(global.name) {
            Some(&name) => name.to_owned(),
            None if definers.contains_key(global.name) => format!("{prefix}{}", global.name),
            None => return None,
        };
        Some(NewName {
            index: global.index,
            name,
            is_hidden: global.is_defined && !is_public,
        })
    };
    let mut packed = Vec::new();
    for member in chosen.into_iter().map(|index| &all[index]) {
        let names = Vec::from_iter(member.globals.iter().filter_map(new_name));
        packed.push(NewArchiveMember::new(
            rename(member.bytes, &names)?,
            &DEFAULT_OBJECT_READER,
            member.name.clone(),
        ));
    }

    let kind = match ArchiveFile::parse(archive)?.kind() {
        archive::ArchiveKind::Bsd | archive::ArchiveKind::Bsd64 => ArchiveKind::Darwin,
        archive::ArchiveKind::Coff => ArchiveKind::Coff,
        _ => ArchiveKind::Gnu,
    };
    let mut output = Cursor::new(Vec::new());
    write_archive_to_stream(&mut output, &packed, kind, false, Some(false))?;
    Ok(output.into_inner())
}
