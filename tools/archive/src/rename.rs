//! Gives the symbols of an object new names.
//!
//! In both formats a symbol holds the offset of its name in a table of strings, and that table ends the file. So the new
//! names are appended, and nothing else moves.
//!
//! The objects of Rust's standard library also hold their code as LLVM's bitcode. That would keep the old names, and an
//! older LLVM's tools stop at it, so its section is emptied.

use std::ptr;

use object::macho::{self, MachHeader64, Section64};
use object::pe::{AnonObjectHeaderBigobj, ImageFileHeader};
use object::read::coff::{CoffHeader, ImageSymbol};
use object::read::macho::{MachHeader, Section, Segment};
use object::{FileKind, LittleEndian, SymbolIndex};

use crate::Result;

/// What becomes of one symbol.
pub struct NewName {
    /// Its place in the table of symbols.
    pub index: usize,
    /// As spelled in C.
    pub name: String,
    /// Whether a shared library that takes in the object must not export it. A DLL exports only on request anyway.
    pub is_hidden: bool,
}

/// A copy of `object` with these names.
pub fn rename(object: &[u8], names: &[NewName]) -> Result<Vec<u8>> {
    match FileKind::parse(object)? {
        _ if names.is_empty() => Ok(object.to_vec()),
        FileKind::Coff => rename_in_coff::<ImageFileHeader>(object, names),
        FileKind::CoffBig => rename_in_coff::<AnonObjectHeaderBigobj>(object, names),
        FileKind::MachO64 => rename_in_mach_o(object, names),
        other => Err(format!("cannot rename symbols in a file of the kind {other:?}").into()),
    }
}

/// A copy of an object that ends with its table of strings. Its fields are named by references into the original.
struct Patched<'a> {
    original: &'a [u8],
    bytes: Vec<u8>,
    strings: usize,
}

impl<'a> Patched<'a> {
    /// The table starts at `strings` and has `size` bytes. Only an archive's padding may follow it.
    fn new(original: &'a [u8], strings: usize, size: u32) -> Result<Self> {
        match original.split_at_checked(strings + size as usize) {
            Some((bytes, rest)) if rest.iter().all(|byte| b"\0\n".contains(byte)) => Ok(Self {
                original,
                bytes: bytes.to_vec(),
                strings,
            }),
            _ => Err("an object does not end with its table of strings".into()),
        }
    }

    /// Writes the low bytes of `value` over the field.
    fn set<Field: ?Sized>(&mut self, field: &'a Field, value: usize) {
        let start = ptr::from_ref(field).addr() - self.original.as_ptr().addr();
        let size = size_of_val(field);
        self.bytes[start..start + size].copy_from_slice(&(value as u64).to_le_bytes()[..size]);
    }

    fn size_of_strings(&self) -> usize {
        self.bytes.len() - self.strings
    }

    /// Appends a string, and writes its offset in the table over the field.
    fn point_to<Field: ?Sized>(&mut self, field: &'a Field, string: &str) {
        self.set(field, self.size_of_strings());
        self.bytes.extend(string.bytes().chain([0]));
    }

    /// The field holds four zeros, then the offset.
    fn name_coff_symbol(&mut self, field: &'a [u8], name: &str) {
        let (zeros, offset) = field.split_at(4);
        self.set(zeros, 0);
        self.point_to(offset, name);
    }
}

/// The eight bytes with which a COFF section points to its name: a slash, then the offset in decimal.
fn long_section_name(offset: usize) -> Result<usize> {
    let text = format!("{:\0<8}", format!("/{offset}"));
    Ok(u64::from_le_bytes(text.as_bytes().try_into()?) as usize)
}

/// A symbol starts with its name. The strings follow the symbols, and start with their size.
fn rename_in_coff<Header: CoffHeader>(object: &[u8], names: &[NewName]) -> Result<Vec<u8>> {
    let mut after_header = 0;
    let header = Header::parse(object, &mut after_header)?;
    let symbol = |index: usize| {
        header.pointer_to_symbol_table() as usize + index * size_of::<Header::ImageSymbol>()
    };
    let strings = symbol(header.number_of_symbols() as usize);
    let size = object.get(strings..).and_then(<[u8]>::first_chunk);
    let size = size.ok_or("an object has no table of strings")?;
    let mut patched = Patched::new(object, strings, u32::from_le_bytes(*size))?;
    let (sections, symbols) = (
        header.sections(object, after_header)?,
        header.symbols(object)?,
    );
    let name_field = |index: usize| &object[symbol(index)..][..8];
    for new in names {
        patched.name_coff_symbol(name_field(new.index), &new.name);
        // mingw reaches a variable through a pointer in a section that is named after it. GNU ld keeps one section of each
        // such name, and so would drop the pointer of a second library.
        let old = symbols.symbol(SymbolIndex(new.index))?;
        let old_name = old.name(symbols.strings())?;
        if let Some(home) = old.section()
            && old_name.starts_with(b".refptr.")
        {
            let mut all = symbols.iter();
            let own =
                all.find(|(_, symbol)| symbol.section() == Some(home) && symbol.has_aux_section());
            let (index, _) = own.ok_or("a section has no symbol")?;
            patched.set(
                &sections.section(home)?.name,
                long_section_name(patched.size_of_strings())?,
            );
            patched.name_coff_symbol(name_field(index.0), &format!(".rdata${}", new.name));
        }
    }
    patched.set(size, patched.size_of_strings());
    for section in sections.iter() {
        if section.raw_name() == b".llvmbc" {
            patched.set(&section.size_of_raw_data, 0);
        }
    }
    Ok(patched.bytes)
}

/// One load command says where the symbols and the strings are, and another lists the sections.
fn rename_in_mach_o(object: &[u8], names: &[NewName]) -> Result<Vec<u8>> {
    type Header = MachHeader64<LittleEndian>;
    let mut commands = Header::parse(object, 0)?.load_commands(LittleEndian, object, 0)?;
    let mut table = None;
    let mut sections: Vec<&Section64<_>> = Vec::new();
    while let Some(command) = commands.next()? {
        table = table.or(command.symtab()?);
        if let Some((segment, data)) = command.segment_64()? {
            sections.extend(segment.sections(LittleEndian, data)?);
        }
    }
    let table = table.ok_or("an object has no symbols")?;
    let symbols = table.symbols::<Header, _>(LittleEndian, object)?;
    let strings = table.stroff.get(LittleEndian) as usize;
    let mut patched = Patched::new(object, strings, table.strsize.get(LittleEndian))?;
    for new in names {
        let symbol = symbols.symbol(SymbolIndex(new.index))?;
        patched.point_to(&symbol.n_strx, &format!("_{}", new.name));
        if new.is_hidden {
            patched.set(&symbol.n_type, (symbol.n_type | macho::N_PEXT).into());
        }
    }
    let aligned = patched.bytes.len().next_multiple_of(8);
    patched.bytes.resize(aligned, 0);
    patched.set(&table.strsize, patched.size_of_strings());
    for section in sections {
        if section.name() == b"__bitcode" {
            patched.set(&section.size, 0);
        }
    }
    Ok(patched.bytes)
}
