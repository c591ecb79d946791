//! The elementary functions of dd, qd and q50 against MPFR.

mod accuracy;
mod arrays;
mod climbs;
mod edge_cases;
mod exact;
mod special;
mod subject;
