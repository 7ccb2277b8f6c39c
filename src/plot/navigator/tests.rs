use super::*;
use crate::plot::gesture::Pointer;

const LONG_AGO: f64 = -1e6;

/// Plays the inputs on 1000..2000, at a pixel a number, and gives the view and what was tapped.
fn play_after_scroll(scrolled_at: f64, inputs: &[PointerInput]) -> (String, Option<UBig>) {
    let (mut view, mut navigator) =
        (Viewport::new(&1000u16.into(), &2000u16.into(), 9), Navigator::default());
    let around = Surroundings { across: Interval::new(0.0, 1000.0), now: 0.0, scrolled_at };
    for &input in inputs {
        if let Some(moved) = navigator.handle(input, &view, around, &|_| None) {
            view = moved;
        }
    }
    (
        format!("{}..{}", view.at(0.0).nearest_integer(), view.at(1.0).nearest_integer()),
        navigator.tick(1000.0),
    )
}

fn play(inputs: &[PointerInput]) -> (String, Option<UBig>) {
    play_after_scroll(LONG_AGO, inputs)
}

fn finger(id: i32, x: f64) -> Pointer {
    Pointer { id, at: Pixel::new(x, 0.0), kind: PointerKind::Finger }
}

fn press(id: i32, x: f64) -> PointerInput {
    PointerInput::Press(finger(id, x), DragMode::Pan)
}

fn slide(id: i32, x: f64) -> PointerInput {
    PointerInput::Slide(finger(id, x))
}

fn release() -> PointerInput {
    PointerInput::Release(finger(1, 0.0))
}

#[test]
fn a_drag_pans_and_a_shaky_press_taps() {
    assert_eq!(play(&[press(1, 500.0), slide(1, 400.0), release()]), ("1100..2100".into(), None));
    assert_eq!(
        play(&[press(1, 500.0), slide(1, 503.0), release()]),
        ("1000..2000".into(), Some(1500u16.into()))
    );
}

#[test]
fn a_press_with_no_release_drags_no_further() {
    for ending in [PointerInput::Cancel, PointerInput::Hover(Pixel::new(500.0, 0.0))] {
        assert_eq!(play(&[press(1, 500.0), ending, slide(1, 0.0), release()]), ("1000..2000".into(), None));
    }
}

#[test]
fn a_double_tap_zooms_and_picks_nothing() {
    assert_eq!(play(&[press(1, 500.0), release(), press(1, 500.0), release()]), ("1375..1625".into(), None));
}

#[test]
fn a_finger_that_stops_a_scroll_picks_nothing() {
    assert_eq!(play_after_scroll(-50.0, &[press(1, 500.0), release()]).1, None);
}

#[test]
fn a_pinch_keeps_both_values_under_their_fingers() {
    let pinch = [press(1, 400.0), press(2, 600.0), slide(1, 300.0), slide(2, 700.0), release()];
    assert_eq!(play(&pinch), ("1250..1750".into(), None));
}

#[test]
fn a_box_becomes_the_view() {
    assert_eq!(
        play(&[PointerInput::Press(finger(1, 700.0), DragMode::Box), slide(1, 200.0), release()]).0,
        "1200..1700"
    );
}

#[test]
fn the_wheel_zooms_and_pans_a_plot_that_is_held() {
    let wheel = |delta| {
        PointerInput::Wheel(WheelInput {
            at: Pixel::new(500.0, 0.0),
            delta,
            is_pinch: false,
            page_can_follow: true,
        })
    };
    assert_eq!(play(&[wheel(Pixel::new(0.0, -250.0))]).0, "1000..2000");
    assert_eq!(play(&[PointerInput::Focus, wheel(Pixel::new(0.0, -250.0))]).0, "1250..1750");
    assert_eq!(play(&[PointerInput::Focus, wheel(Pixel::new(100.0, 3.0))]).0, "1100..2100");
}
