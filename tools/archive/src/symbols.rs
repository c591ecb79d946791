//! The global symbols of objects, archives and shared libraries.

use object::read::archive::ArchiveFile;
use object::{
    BinaryFormat, ComdatKind, File, FileKind, Object, ObjectComdat, ObjectKind, ObjectSection,
    ObjectSymbol, SectionKind, Symbol, SymbolScope, SymbolSection,
};

use crate::Result;

/// A global symbol of an object.
pub struct Global<'a> {
    /// Its name in C.
    pub name: &'a str,
    /// Its place in the object's table of symbols.
    pub index: usize,
    /// False if the object only refers to it.
    pub is_defined: bool,
}

/// The name and the bytes of each member.
pub fn members(archive: &[u8]) -> Result<Vec<(String, &[u8])>> {
    let mut members = Vec::new();
    for member in ArchiveFile::parse(archive)?.members() {
        let member = member?;
        let name = String::from_utf8(member.name().to_vec())?;
        members.push((name, member.data(archive)?));
    }
    Ok(members)
}

/// Whether a member only imports from a Windows DLL. Its names are the DLL's, and linkers expect to see them often.
pub fn is_import(member: &[u8]) -> Result<bool> {
    if FileKind::parse(member)? == FileKind::CoffImport {
        return Ok(true);
    }
    let file = File::parse(member)?;
    let mut names = file.sections().filter_map(|section| section.name().ok());
    Ok(names.any(|name| name.starts_with(".idata$")))
}

fn c_name<'a>(file: &File, name: &'a str) -> &'a str {
    match file.format() {
        BinaryFormat::MachO => name.strip_prefix('_').unwrap_or(name),
        _ => name,
    }
}

/// The global symbols that an object defines or refers to.
pub fn globals(object: &[u8]) -> Result<Vec<Global<'_>>> {
    let file = File::parse(object)?;
    let mut globals = Vec::new();
    for symbol in file.symbols().filter(|symbol| symbol.is_global()) {
        globals.push(Global {
            name: c_name(&file, symbol.name()?),
            index: symbol.index().0,
            // A weak definition of COFF is in no section: it points to another symbol, which is.
            is_defined: !symbol.is_undefined(),
        });
    }
    Ok(globals)
}

/// Whether this is a copy of an inline function or the like, which every user compiles for itself.
fn is_copy(file: &File, symbol: &Symbol) -> bool {
    let mut mergeable = file
        .comdats()
        .filter(|comdat| comdat.kind() != ComdatKind::NoDuplicates);
    // COFF keeps the body of a weak function under such a name.
    let is_weak_body = symbol.name().is_ok_and(|name| name.starts_with(".weak."));
    symbol.is_weak() || is_weak_body || mergeable.any(|comdat| comdat.symbol() == symbol.index())
}

/// The names that a file offers to programs, each with whether it is known to be a variable.
pub fn offered(bytes: &[u8]) -> Result<Vec<(String, bool)>> {
    let mut names = Vec::new();
    if FileKind::parse(bytes)? == FileKind::Archive {
        for (_, member) in members(bytes)? {
            if !is_import(member)? {
                names.extend(offered(member)?);
            }
        }
        return Ok(names);
    }
    let file = File::parse(bytes)?;
    if file.kind() != ObjectKind::Relocatable {
        for export in file.exports()? {
            let name = c_name(&file, str::from_utf8(export.name())?);
            names.push((name.to_owned(), false));
        }
        return Ok(names);
    }
    for symbol in file.symbols().filter(|symbol| symbol.is_global()) {
        let is_hidden =
            file.format() == BinaryFormat::MachO && symbol.scope() != SymbolScope::Dynamic;
        if symbol.is_undefined() || is_hidden || is_copy(&file, &symbol) {
            continue;
        }
        let is_code = match symbol.section() {
            SymbolSection::Section(index) => {
                file.section_by_index(index)?.kind() == SectionKind::Text
            }
            _ => false,
        };
        names.push((c_name(&file, symbol.name()?).to_owned(), !is_code));
    }
    Ok(names)
}
