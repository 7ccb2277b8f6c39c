//! The words for single things on the graph: the survivor, the point under the cursor, and the sequence.

use super::run_index::RunIndex;
use super::scene::SurvivorMark;
use crate::math::graph::Point;
use crate::model::PointKind;
use crate::text::numeral::{described, function_name, grouped, label};
use crate::ui::{Element, Node};
use dashu_int::UBig;

/// The numbers of J_k in the OEIS, for k = 1, 2, …
const SEQUENCES: [&str; 5] = ["A000027", "A006257", "A054995", "A088333", "A181281"];
/// The readout puts n and the seat on separate lines if together they are longer than this.
const MAX_READOUT_LINE: usize = 26;

pub fn oeis_link(k: &UBig) -> Vec<Node> {
    let Some(name) = usize::try_from(k - 1u8).ok().and_then(|index| SEQUENCES.get(index)) else {
        return Vec::new();
    };
    let link = Element::new("a").with("href", &format!("https://oeis.org/{name}")).with("rel", "noreferrer");
    vec![
        Node::Text(format!("{} is the OEIS’s ", function_name(k))),
        link.text(name).into(),
        Node::Text(".".to_owned()),
    ]
}

/// The survivor's labels, from the longest to the shortest. Past the limit of zooming there is no n to write out.
pub fn survivor_labels(k: &UBig, n: Option<&UBig>, seat: &str, mark: SurvivorMark) -> Vec<String> {
    let function = function_name(k);
    let seat = if mark.is_below_axis { format!("{seat}, below the axis") } else { seat.to_owned() };
    let mut labels = Vec::from_iter(n.map(|n| format!("{function}({}) = {seat}", label(n))));
    labels.extend([format!("{function}(n) = {seat}"), seat]);
    labels
}

/// A point's value, and on a further line its kind.
pub fn readout(point: &Point, index: &RunIndex) -> String {
    let function = function_name(index.k());
    let n = described(&point.n);
    let seat = described(&point.seat);
    let value = if n.len() + seat.len() <= MAX_READOUT_LINE {
        format!("{function}({n}) = {seat}")
    } else {
        format!("n = {n}\n{function}(n) = {seat}")
    };
    let kind = PointKind::of(point);
    let detail = match kind {
        PointKind::Inner => return value,
        PointKind::Low => String::new(),
        PointKind::Pure => match index.type_of(&point.n) {
            Some(point_type) => format!(" of type {}", described(&point_type)),
            None => String::new(),
        },
        PointKind::Fixed if index.k().is_one() => String::new(),
        PointKind::Fixed => format!(" ℓ = {}", grouped(index.run_of(&point.n).place.fixed)),
    };
    format!("{value}\n{} point{detail}", kind.word())
}
