//! The library's fused multiply-add alone, which is quick to compile.

#[path = "../../src/lanes/fused.rs"]
mod fused;
#[path = "../../src/lanes/soft_fma.rs"]
mod soft_fma;

mod lanes {
    pub struct CpuPath;

    impl CpuPath {
        pub fn avx2_is_known() -> bool {
            std::hint::black_box(false)
        }
    }
}

pub fn both_types(x: f64, y: f32) -> (f64, f32) {
    (fused::fma(x, x, x), fused::fma(y, y, y))
}
