//! Loops over limbs, written out.

/// Runs `$body` with `$k` bound to each listed index. A loop over limbs might stay a loop, and then
/// the limbs would live in memory.
macro_rules! unroll {
    ($k:ident in [$($index:literal),+] $body:block) => {$({
        let $k: usize = $index;
        $body
    })+};
}
pub(super) use unroll;
