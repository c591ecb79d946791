//! serde: every value comes back, the two forms never change, and anything else is refused.
//!
//! JSON is for people. Of the binary formats, MessagePack describes its data and postcard does not.

use lastbit::real::Real;
use lastbit::{Dd, Ddi, F80, Q50, Qd};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use testkit::{Rng, cases, exact, is_normalised, pow2};

use crate::values::{SPECIAL, Subject, same};

for_every_format!(numbers_come_back, only_normalised_limbs_pass);

/// `x` after a trip through JSON, MessagePack and postcard.
fn trips<T: Serialize + DeserializeOwned>(x: &T) -> [T; 3] {
    [
        serde_json::from_str(&serde_json::to_string(x).unwrap()).unwrap(),
        rmp_serde::from_slice(&rmp_serde::to_vec(x).unwrap()).unwrap(),
        postcard::from_bytes(&postcard::to_allocvec(x).unwrap()).unwrap(),
    ]
}

/// Doubles as postcard writes a string of their bytes: a length, and then those.
fn postcard_of(limbs: &[f64]) -> Vec<u8> {
    let bytes = limbs.iter().flat_map(|limb| limb.to_le_bytes());
    [8 * limbs.len() as u8].into_iter().chain(bytes).collect()
}

fn numbers_come_back<T: Real + Serialize + DeserializeOwned>() {
    let mut rng = Rng::new(5);
    let mut values = SPECIAL.map(T::from).to_vec();
    values.extend([
        T::MAX,
        -T::MAX,
        T::ONE + 5e-324,
        -T::from(f64::NAN),
        T::MAX * 2.0,
    ]);
    for _ in 0..cases(1_500) {
        let exponent = rng.exponent();
        let (x, y) = (T::draw(&mut rng, exponent), T::draw(&mut rng, 0));
        values.extend([x, x / y]);
    }
    for x in values {
        let [json, binary @ ..] = trips(&x);
        assert!(same(&json.big(), &x.big()), "{x:?} became {json:?}");
        for got in binary {
            assert_eq!(got.limbs().map(f64::to_bits), x.limbs().map(f64::to_bits));
        }
    }
}

#[test]
fn intervals_come_back() {
    let mut rng = Rng::new(6);
    let unbounded = [
        Ddi::new(f64::NEG_INFINITY, -Dd::MAX),
        Ddi::new(-0.0, f64::INFINITY),
    ];
    let mut values = vec![Ddi::EMPTY, -Ddi::EMPTY, Ddi::ENTIRE, Ddi::ZERO, Ddi::pi()];
    values.extend(unbounded.map(Result::unwrap));
    for _ in 0..cases(1_000) {
        let [x, y] = [rng.exponent(), rng.exponent()].map(|e| Ddi::point(Dd::draw(&mut rng, e)));
        values.extend([x, x.hull(y), x / y]);
    }
    for x in values {
        assert_eq!(trips(&x), [x; 3]);
    }
}

#[test]
fn every_f80_encoding_comes_back() {
    let mut rng = Rng::new(7);
    let drawn = (0..cases(1_000)).map(|_| F80 {
        significand: rng.pattern(64),
        sign_exponent: rng.pattern(16) as u16,
    });
    for x in drawn.chain([-F80::ZERO, F80::INFINITY, F80::NAN, F80::MAX]) {
        assert_eq!(trips(&x), [x; 3]);
    }
}

/// Stored data depends on these forms, so this test must never change.
#[test]
fn the_forms_are_fixed() {
    let [tenth, tiny] = ["0.1", "-1e-300"].map(|text| text.parse::<Dd>().unwrap());
    let special = [-0.0, f64::INFINITY, f64::NEG_INFINITY, f64::NAN].map(Qd::from);
    let intervals = [Ddi::new(-0.5, 3.0).unwrap(), Ddi::EMPTY, Ddi::ENTIRE];
    let all = (tenth, tiny, Q50::from(2.5), special, intervals, F80::ONE);
    let json = r#"["0.1","-1e-300","2.5",["-0","inf","-inf","nan"],["[-0x1p-1, 0x1.8p+1]","[empty]","[entire]"],"3fff:8000000000000000"]"#;
    assert_eq!(serde_json::to_string(&all).unwrap(), json);

    let x = [1.0, pow2(-60), pow2(-120), pow2(-180)];
    let narrow = Dd::from_limbs_unchecked(x);
    let interval = Ddi::new(narrow, 2.0).unwrap();
    let want = [
        postcard_of(&x[..2]),
        postcard_of(&x),
        postcard_of(&x),
        postcard_of(&[x[0], x[1], 2.0, 0.0]),
        vec![10, 0, 0, 0, 0, 0, 0, 0, 0x80, 0xff, 0x3f],
    ];
    let all = (narrow, Qd { x }, Q50 { x }, interval, F80::ONE);
    assert_eq!(postcard::to_allocvec(&all).unwrap(), want.concat());
}

/// Valid limbs are spoilt a little, and the test kit's own rule says whether they still are valid.
fn only_normalised_limbs_pass<T: Real + Serialize + DeserializeOwned>() {
    let (mut rng, mut counts) = (Rng::new(8), [0; 2]);
    for _ in 0..cases(10_000) {
        let exponent = rng.exponent();
        let mut limbs = if rng.one_in(20) {
            T::MAX
        } else {
            T::draw(&mut rng, exponent)
        }
        .limbs();
        let limb = &mut limbs[rng.below(T::LIMBS)];
        *limb = match rng.below(4) {
            0 => rng.pick(&SPECIAL),
            1 => *limb * pow2(rng.int(-3..=3)),
            _ => f64::from_bits(limb.to_bits() ^ 1 << rng.pick(&[0, 1, 2, 3, 4, 51, 52, 63])),
        };
        let in_range = !limbs[0].is_finite() || exact(&limbs).abs() <= T::MAX.big();
        let valid = is_normalised(T::layout(), limbs) && in_range;
        let read = postcard::from_bytes::<T>(&postcard_of(&limbs[..T::LIMBS]));
        let written = serde_json::to_string(&T::from_limbs_unchecked(limbs));
        assert_eq!([read.is_ok(), written.is_ok()], [valid; 2], "{limbs:?}");
        counts[usize::from(valid)] += 1;
    }
    assert!(counts[0] > 0 && counts[1] > 0);
}

#[test]
fn other_bytes_are_refused() {
    let (infinity, nan) = (f64::INFINITY, f64::NAN);
    for limbs in [
        [2.0, 0.0, 1.0, 0.0],
        [1.0, 1.0, 3.0, 0.0],
        [0.0, 0.0, 1.0, 1.0],
        [nan, 0.0, 1.0, 0.0],
        [infinity, 0.0, infinity, 0.0],
        [infinity, 0.0, 1.0, 0.0],
    ] {
        assert!(
            postcard::from_bytes::<Ddi>(&postcard_of(&limbs)).is_err(),
            "{limbs:?}"
        );
    }
    assert!(postcard::from_bytes::<Qd>(&postcard_of(&[1.0, 0.0])).is_err());
    assert!(postcard::from_bytes::<Dd>(&postcard_of(&[0.0; 5])).is_err());
    assert!(postcard::from_bytes::<F80>(&postcard_of(&[0.0; 2])).is_err());
}

#[test]
fn other_json_is_refused() {
    fn assert_refused<T: DeserializeOwned + std::fmt::Debug>(json: &str, reason: &str) {
        let message = serde_json::from_str::<T>(json).unwrap_err().to_string();
        assert!(message.contains(reason), "{json}: {message}");
    }
    // A JSON number has been rounded to a double by the time that it arrives.
    for json in [
        "0.1",
        "1",
        "null",
        "[1.0, 0.0]",
        r#"{"hi": 1.0, "lo": 0.0}"#,
    ] {
        assert_refused::<Dd>(json, "expected a number in a string");
    }
    assert_refused::<Qd>(r#""1,5""#, "decimal comma");
    assert_refused::<Qd>(r#""""#, "empty");
    assert_refused::<Q50>(r#""1e999""#, "at byte");
    assert_refused::<Ddi>(r#""[2, 1]""#, "at byte");
    for text in [
        "1.5",
        "3fff:8",
        "+fff:8000000000000000",
        "3fff:80000000000000é",
        "3fff8000000000000000",
    ] {
        assert_refused::<F80>(&format!("\"{text}\""), "hexadecimal digits");
    }
}

#[test]
fn an_untagged_enum_comes_back_from_a_binary_format() {
    #[derive(Serialize, Deserialize, PartialEq, Debug)]
    #[serde(untagged)]
    enum Entry {
        Count(u32),
        Value(Dd),
    }
    let entries = [Entry::Count(3), Entry::Value(Dd::ONE / 3.0)];
    let bytes = rmp_serde::to_vec(&entries).unwrap();
    assert_eq!(
        rmp_serde::from_slice::<[Entry; 2]>(&bytes).unwrap(),
        entries
    );
}
