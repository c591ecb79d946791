//! Short forms for defining exports.

/// Makes each function an export: `pub`, `extern "C"`, unmangled, and at the start of a cache line.
macro_rules! export {
    // `$empty` matches nothing. Without a variable beside it, an optional `unsafe` could not be repeated.
    ($(
        $(#[$doc:meta])*
        $(unsafe $($empty:lifetime)?)? fn $name:ident $parameters:tt $(-> $result:ty)? $body:block
    )+) => {$(
        $(#[$doc])*
        #[unsafe(no_mangle)]
        pub $(unsafe $($empty)?)? extern "C" fn $name $parameters $(-> $result)? {
            $crate::lanes::hint::align_function();
            $body
        }
    )+};
}
pub(super) use export;

/// Like [`export`], for functions with three names: one each for `T` as `Dd`, `Qd` and `Q50`.
///
/// Their documentation may differ in two ways, which `tools/headers` fills in. `{T}` becomes dd, qd
/// or q50. `{NAME}` becomes the format's string in a `const NAME: [&str; 3]` of the same file.
macro_rules! export_each_format {
    ($(
        $(#[$doc:meta])*
        $(unsafe $($empty:lifetime)?)? fn $dd:ident, $qd:ident, $q50:ident $parameters:tt
            $(-> $result:ty)? $body:block
    )+) => {
        const _: () = {
            type T = $crate::Dd;
            $crate::ffi::macros::export! {
                $($(#[$doc])* $(unsafe $($empty)?)? fn $dd $parameters $(-> $result)? $body)+
            }
        };
        const _: () = {
            type T = $crate::Qd;
            $crate::ffi::macros::export! {
                $($(#[$doc])* $(unsafe $($empty)?)? fn $qd $parameters $(-> $result)? $body)+
            }
        };
        const _: () = {
            type T = $crate::Q50;
            $crate::ffi::macros::export! {
                $($(#[$doc])* $(unsafe $($empty)?)? fn $q50 $parameters $(-> $result)? $body)+
            }
        };
    };
}
pub(super) use export_each_format;
