//! Gives the symbols of an object new names.
//!
//! In both formats a symbol holds the offset of its name in a table of strings, and that table ends the file. So the new
//! names are appended, and nothing else moves.

use std::mem::offset_of;

use object::macho::{self, MachHeader64, Nlist64, SymtabCommand};
use object::pe::{AnonObjectHeaderBigobj, ImageFileHeader};
use object::read::coff::CoffHeader;
use object::read::macho::MachHeader;
use object::{FileKind, LittleEndian};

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

/// A copy of an object that ends with its table of strings.
struct Patched {
    bytes: Vec<u8>,
    strings: usize,
}

impl Patched {
    /// The table starts at `strings` and has `size` bytes. Only an archive's padding may follow it.
    fn new(object: &[u8], strings: usize, size: usize) -> Result<Self> {
        match object.split_at_checked(strings + size) {
            Some((bytes, rest)) if rest.iter().all(|byte| b"\0\n".contains(byte)) => Ok(Self {
                bytes: bytes.to_vec(),
                strings,
            }),
            _ => Err("an object does not end with its table of strings".into()),
        }
    }

    fn set(&mut self, place: usize, value: u32) {
        self.bytes[place..place + 4].copy_from_slice(&value.to_le_bytes());
    }

    fn size_of_strings(&self) -> Result<u32> {
        Ok((self.bytes.len() - self.strings).try_into()?)
    }

    /// Appends a string, and writes its offset in the table at `place`.
    fn point_to(&mut self, place: usize, string: &str) -> Result<()> {
        self.set(place, self.size_of_strings()?);
        self.bytes.extend(string.bytes().chain([0]));
        Ok(())
    }
}

/// A symbol starts with its name: four zeros, then the offset. The strings follow the symbols, and start with their size.
fn rename_in_coff<Header: CoffHeader>(object: &[u8], names: &[NewName]) -> Result<Vec<u8>> {
    let header = Header::parse(object, &mut 0)?;
    let symbol = |index: usize| {
        header.pointer_to_symbol_table() as usize + index * size_of::<Header::ImageSymbol>()
    };
    let strings = symbol(header.number_of_symbols() as usize);
    let size = object.get(strings..).and_then(<[u8]>::first_chunk);
    let size = u32::from_le_bytes(*size.ok_or("an object has no table of strings")?);
    let mut patched = Patched::new(object, strings, size as usize)?;
    for new in names {
        patched.set(symbol(new.index), 0);
        patched.point_to(symbol(new.index) + 4, &new.name)?;
    }
    patched.set(strings, patched.size_of_strings()?);
    Ok(patched.bytes)
}

/// One load command says where the symbols and the strings are.
fn rename_in_mach_o(object: &[u8], names: &[NewName]) -> Result<Vec<u8>> {
    type Symbol = Nlist64<LittleEndian>;
    let header = MachHeader64::<LittleEndian>::parse(object, 0)?;
    let mut commands = header.load_commands(LittleEndian, object, 0)?;
    let mut command_start = size_of_val(header);
    let table = loop {
        let command = commands.next()?.ok_or("an object has no symbols")?;
        match command.symtab()? {
            Some(table) => break table,
            None => command_start += command.cmdsize() as usize,
        }
    };
    let [symbols, strings, size] =
        [table.symoff, table.stroff, table.strsize].map(|field| field.get(LittleEndian) as usize);
    let mut patched = Patched::new(object, strings, size)?;
    for new in names {
        let symbol = symbols + new.index * size_of::<Symbol>();
        patched.point_to(
            symbol + offset_of!(Symbol, n_strx),
            &format!("_{}", new.name),
        )?;
        if new.is_hidden {
            patched.bytes[symbol + offset_of!(Symbol, n_type)] |= macho::N_PEXT;
        }
    }
    let aligned = patched.bytes.len().next_multiple_of(8);
    patched.bytes.resize(aligned, 0);
    let size_field = command_start + offset_of!(SymtabCommand<LittleEndian>, strsize);
    patched.set(size_field, patched.size_of_strings()?);
    Ok(patched.bytes)
}
