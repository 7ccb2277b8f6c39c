use super::*;

const LONG_AGO: f64 = -1e6;

/// Plays the inputs `pause` milliseconds apart on 1000..2000, at one pixel a number. Returns the view and the picks.
fn play_timed(scrolled_at: f64, pause: f64, inputs: &[PointerInput]) -> (String, Vec<Pick>) {
    let mut view = Viewport::new(&1000u16.into(), &2000u16.into(), 9);
    let mut navigator = Navigator::default();
    let mut around = Surroundings { across: Interval::new(0.0, 1000.0), now: 0.0, scrolled_at };
    let mut picks = Vec::new();
    for &input in inputs {
        if let Some(moved) = navigator.handle(input, &view, around, &|_| None) {
            view = moved;
        }
        picks.extend(navigator.take_pick());
        around.now += pause;
    }
    (format!("{}..{}", view.at(0.0).nearest_integer(), view.at(1.0).nearest_integer()), picks)
}

fn play(inputs: &[PointerInput]) -> (String, Vec<Pick>) {
    play_timed(LONG_AGO, 0.0, inputs)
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

fn tap(value: u16) -> Pick {
    Pick::Tap(value.into())
}

/// A press and a release of the mouse, which shakes by so many pixels between them.
fn click(x: f64, shake: f64) -> [PointerInput; 3] {
    let mouse = |x| Pointer { kind: PointerKind::Mouse, ..finger(1, x) };
    [
        PointerInput::Press(mouse(x), DragMode::Pan),
        PointerInput::Slide(mouse(x + shake)),
        PointerInput::Release(mouse(x)),
    ]
}

#[test]
fn a_drag_pans_and_a_shaky_click_picks_at_once() {
    assert_eq!(play(&[press(1, 500.0), slide(1, 400.0), release()]), ("1100..2100".into(), vec![]));
    assert_eq!(play(&click(500.0, 3.0)), ("1000..2000".into(), vec![tap(1500)]));
}

#[test]
fn a_press_with_no_release_drags_no_further() {
    for ending in [PointerInput::Cancel, PointerInput::Hover(Pixel::new(500.0, 0.0))] {
        assert_eq!(play(&[press(1, 500.0), ending, slide(1, 0.0), release()]), ("1000..2000".into(), vec![]));
    }
}

#[test]
fn the_second_click_of_a_double_click_only_zooms() {
    let clicks = [click(500.0, 0.0), click(504.0, 0.0)].concat();
    assert_eq!(play(&clicks), ("1375..1625".into(), vec![tap(1500)]));
    assert_eq!(play_timed(LONG_AGO, 400.0, &clicks), ("1000..2000".into(), vec![tap(1500), tap(1504)]));
}

#[test]
fn a_finger_picks_only_with_a_later_tap_on_the_point_that_it_has_read() {
    let taps = |places: &[f64]| Vec::from_iter(places.iter().flat_map(|&x| [press(1, x), release()]));
    assert_eq!(play(&taps(&[500.0, 504.0])), ("1375..1625".into(), vec![]));
    assert_eq!(play(&taps(&[500.0, 504.0, 500.0, 504.0])).1, []);
    assert_eq!(play_timed(LONG_AGO, 400.0, &taps(&[500.0, 540.0])).1, []);
    assert_eq!(play_timed(LONG_AGO, 400.0, &taps(&[500.0, 540.0, 546.0])).1, [tap(1540)]);
}

#[test]
fn a_handle_follows_the_finger_without_a_jump_and_stays_in_view() {
    let grab = PointerInput::Press(finger(1, 510.0), DragMode::Handle(500.0));
    let picks = [1600u16, 2000].map(|value| Pick::Drag(value.into())).into();
    assert_eq!(play(&[grab, slide(1, 610.0), slide(1, 5000.0), release()]), ("1000..2000".into(), picks));
}

#[test]
fn a_finger_that_stops_a_scroll_picks_nothing() {
    assert_eq!(
        play_timed(-50.0, 0.0, &[press(1, 500.0), release()].repeat(2)),
        ("1000..2000".into(), vec![])
    );
}

#[test]
fn a_pinch_keeps_both_values_under_their_fingers() {
    for mode in [DragMode::Pan, DragMode::Handle(400.0)] {
        let first = PointerInput::Press(finger(1, 400.0), mode);
        let pinch = [first, press(2, 600.0), slide(1, 300.0), slide(2, 700.0), release()];
        assert_eq!(play(&pinch), ("1250..1750".into(), vec![]));
    }
}

#[test]
fn a_box_becomes_the_view() {
    let press = PointerInput::Press(finger(1, 700.0), DragMode::Box);
    assert_eq!(play(&[press, slide(1, 200.0), release()]).0, "1200..1700");
}

#[test]
fn the_wheel_zooms_and_pans_a_plot_that_is_held() {
    let wheel = |right, down| {
        let at = Pixel::new(500.0, 0.0);
        PointerInput::Wheel(WheelInput {
            at,
            delta: Pixel::new(right, down),
            is_pinch: false,
            page_can_follow: true,
        })
    };
    assert_eq!(play(&[wheel(0.0, -250.0)]).0, "1000..2000");
    assert_eq!(play(&[PointerInput::Focus, wheel(0.0, -250.0)]).0, "1250..1750");
    assert_eq!(play(&[PointerInput::Focus, wheel(100.0, 3.0)]).0, "1100..2100");
}

#[test]
fn a_slanted_swipe_is_left_to_the_page() {
    let slanted = |x, y| PointerInput::Slide(Pointer { at: Pixel::new(x, y), ..finger(1, 0.0) });
    assert_eq!(play(&[press(1, 500.0), slanted(496.0, 9.0), slanted(400.0, 200.0)]).0, "1000..2000");
    assert_eq!(play(&[press(1, 500.0), slanted(491.0, 4.0), slanted(400.0, 40.0)]).0, "1100..2100");
}
