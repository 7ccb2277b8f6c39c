use super::*;
use crate::input::options::OptionKey;
use crate::input::verb::Verb;
use crate::math::error::ErrorKind;
use crate::testing::seeded;
use proptest::prelude::*;

fn answered(text: &str) -> Result<Answers> {
    answer(text, &3u8.into(), &Options::default(), &Meter::silent())
}

/// J₃(41) = 31 is Josephus's own, J₂(100) = 73 is 1100100 rotated, and J₃(1000) = 604 is OEIS A054995.
#[test]
fn files_are_read_as_judges_and_spreadsheets_save_them() {
    for text in [
        "41 3\n100 2\n1000 3",
        "  41   3 \r\n\r\n100\t2\r1000\n",
        "3\n41 3\n100 2\n1000 3\n",
        "41 3\n100 2\n1000 3\n0 0\n",
        "3,\n41,3\n,\n100, 2\n\"1,000\",\"3\"\n0,0\n",
        "41;3\n100,00;2,00\n1 000;3\n",
        "41 3\t\n10^2 2;\n1,000 3\n",
        "82 / 2 3\n1 hundred 2\n1 000\n",
        "41\u{a0}3\n100 1 + 1\n1 000 3\n",
        "41, 3\n100, 2\n1,000, 3\n",
        "n=41, k=3\nk = 2 n = 100\nJ(1000,3)\n",
        "```csv\n41,3\n100,2\n1000,3\n```\n",
        ",41,3\n,100,2\n,1000,\n",
        "# Homework\n41 3 Josephus\n// binary\n100 2 swords\n1e3\n",
        "\u{feff}Homework\n\nN,K\n41,3\n100,2\n\u{feff}N,K\n1000,3\n",
        "sep=;\nNote;K;id;People (n)\n\"a;\n\"\"b\"\"\";3;1;41\n5\" tall;2;2;100\n;;;\n;3;3;1,000\n",
        "Answers for n and k\nk n\n3 41\n2 100\n3 1000\n",
        "# k n\n3 41\n2 100\n3 1000\n",
        "n k answer\n41 3 31\n100 2 73\n1000 3 604\n",
        "k=2\n41 3\n100\n\"k = 3\",,\n1000\n0.00E+00\n// end\n",
        "| n | k |\n|---|:-:|\n| 41 | 3 |\n| 100 | 2 |\n| 1000 | 3 |\n",
        "n | k\n--- | ---\n41 | 3\n100 | 2\n1000 | 3\n",
        "#,step,people\n1,3,41\n2,2,100\n3,3,1000\n",
    ] {
        let expected = Answers { text: "31\n73\n604\n".into(), problems: 3, ..Answers::default() };
        assert_eq!(answered(text), Ok(expected), "{text:?}");
    }
}

/// J₃₆₅(581) = 490 by Euler's recurrence. For k = 1 the survivor is n.
#[test]
fn the_rest_of_the_file_settles_what_a_comma_means() {
    let with_k_1 = |text| answer(text, &UBig::ONE, &Options::default(), &Meter::silent()).unwrap();
    for (text, expected) in [
        ("581 365", "490\n"),
        ("581,365\n7,1", "490\n7\n"),
        ("n,k\n581,365", "490\n"),
        ("n\n581,365", "581365\n"),
        ("581,365\n1,000", "581365\n1000\n"),
        ("50 000 000\n5,00,00,000", "50000000\n50000000\n"),
        ("n,survivor\n7,4", "7\n"),
    ] {
        assert_eq!(with_k_1(text).text, expected, "{text:?}");
    }
    assert!(with_k_1("581,365").faults[0].to_string().starts_with("Line 1: The comma could"));
}

#[test]
fn a_bad_line_leaves_a_gap_and_a_message() {
    for (line, cause) in [
        ("abc 3", "n has an unexpected character “a”"),
        ("41 x", "k has an unexpected character “x”"),
        ("41 -3", "k must be at least 1"),
        ("0 0", "n must be at least 1"),
        ("141,5,Total", "totals"),
        (",3", "n is missing"),
        ("#N/A,3", "character “#”"),
        ("\"41,3", "unclosed bracket"),
        ("Week 3 2024", "does not start with n and k"),
        ("Total,141,5", "totals"),
        ("10 200 3", "more numbers than n and k"),
        ("1.500 3", "ambiguous"),
        ("2024-01-05", "date"),
        ("41 5/1/24", "date"),
        ("1-16", "1..16"),
        ("16..1", "backward"),
        ("0..0", "at least 1"),
        ("9^9^9 3", "size limit"),
        ("10^30 10^30", "work limit"),
    ] {
        let answers = answered(&format!("41 3\r\n\r\n{line}\r\n100 2\r\n")).unwrap();
        assert_eq!(answers.text, "31\n\n73\n", "{line}");
        let [fault] = &answers.faults[..] else { panic!("{line}: {:?}", answers.faults) };
        assert!(fault.line == 3 && fault.to_string().contains(cause), "{line}: {fault}");
    }
}

#[test]
fn what_is_in_doubt_is_said() {
    for (text, cause) in [
        ("n,k,N\n1,2,3", "two columns “n”"),
        ("count,k\n41,3", "no column “n”"),
        ("n,skip\n41,2", "column 2 holds numbers"),
        ("Ash\nBirch", "No line holds a problem"),
    ] {
        assert!(answered(text).unwrap_err().to_string().contains(cause), "{text:?}");
    }
    assert_eq!(answered("NaN,3\n41,3").unwrap().text, "\n31\n");
    let miscounted = answered("3\n41 3\n100 2").unwrap();
    assert_eq!(miscounted.text, "\n31\n73\n");
    assert!(miscounted.faults[0].to_string().contains("number of cases, but the file has 2"));
    for (text, note) in [
        ("2\n41\n1000\n0", "number of cases"),
        ("Week 3\n41\n1000", "title"),
        ("n,k\n41,3\n1000,", "blank, first on line 3"),
        ("n k\n2\n41 3\n1000 3", "number of cases"),
        ("5 January 2024\n41 3\n1000", "Line 1 was read as a title"),
        ("Date,05.01.2024\n2024-01-05 14:30\n41,3\n1000,3", "lines 1 and 2"),
        ("Personen;Schritt\n41;3\n1000;3", "names no column “n”"),
        ("n,k,weight\n41,3,\n1000,3,7", "“weight” was not used"),
        ("First,n,k\nMira,41,3\nOwen,1000,3", "“first” holds no seats"),
        ("n,k,start\n41,3,2024-01-05\n1000,3,09:00", "“start” holds no seats"),
        ("n,k,start\n41,3,1\n1000,3,", "“start” is blank, first on line 3"),
        ("k=2\n41 3\n1000 3", "“k=” on line 1 was not used"),
        ("Case A,41,3\nCase B,1000,3", "such as “Case A”, was read as a label"),
        ("41 3\n250x4", "“250x4” is one n"),
        ("41 3\n1,0E+03;3", "may have rounded"),
        ("41\n1000", "write them on one line."),
    ] {
        let answers = answered(text).unwrap();
        assert!(answers.text == "31\n604\n" && answers.notes[0].contains(note), "{text:?}: {answers:?}");
    }
    assert_eq!(answered(" \n"), Ok(Answers::default()));
}

/// J₅₀₀(1) = 1, and J₅₀₀(2) = 1 since 500 is even.
#[test]
fn a_space_is_in_doubt_only_where_another_line_groups_its_digits_with_one() {
    let answers = answered("1 000\n1 500\n2 500").unwrap();
    assert_eq!(answers.text, "604\n1\n1\n");
    assert!(answers.notes[0].contains("on lines 2 and 3, as in “1 500”"), "{answers:?}");
    assert_eq!(answered("1 500\n1 000").unwrap().notes.len(), 1);
    for text in ["1000\n1 500\n2 500", "n\n1 000\n1 500", "1 000\n1\t500"] {
        assert_eq!(answered(text).unwrap().notes, [""; 0], "{text:?}");
    }
}

#[test]
fn counts_that_are_not_evenly_spaced_say_how_they_go_on() {
    let notes = |counts: &str| {
        let options = Options { counts: counts.to_owned(), ..Options::default() };
        answer("7", &UBig::ONE, &options, &Meter::silent()).unwrap().notes.concat()
    };
    assert_eq!(
        notes("2,3,5,7,11,..."),
        "After 11 the counts go on by their last difference: 15, 19, 23, … For the primes, write “primes”."
    );
    assert_eq!(notes("1,2,4,8,..."), "After 8 the counts go on by their last difference: 12, 16, 20, …");
    assert_eq!([notes("2,3,..."), notes("2,4,6,..."), notes("2,3,5,7"), notes("primes")], [""; 4]);
}

/// With k = n, seat n leaves first, and then seat t·(t − 1)/2 leaves at turn t.
#[test]
fn a_file_stops_searching_for_turns_but_still_answers_the_seats_that_leave_at_once() {
    let text = format!("n k seat\n1e15 1e15 1999000\n{}1e15 1e15 6\n", "1e15 1e15 2\n".repeat(11));
    let answers = commanded(Verb::TurnOf, None, None, &text).unwrap();
    assert_eq!(answers.text, format!("2000\n{}4\n", "\n".repeat(11)));
    assert!(answers.faults[9].to_string().contains("work limit"));
    assert!(answers.faults[10].to_string().contains("not searched"));
}

#[test]
fn the_options_apply_to_each_line() {
    let mut options = Options::default();
    options.set(OptionKey::First, "52").unwrap();
    // Seat 52 goes, and leaves J₂(51) = 39.
    let answers = answer("52 2\n41 3", &UBig::ONE, &options, &Meter::silent()).unwrap();
    assert_eq!((answers.text.as_str(), answers.faults[0].error.kind()), ("39\n\n", ErrorKind::NoSuchSeat));
}

#[test]
fn limits_are_refused_before_any_problem_is_solved() {
    for (text, limit) in [
        ("\n".repeat(5_000_000) + "1", "5,000,000 lines"),
        ("1..5000001".to_owned(), "5,000,000 lines"),
        ("1..10^30".to_owned(), "5,000,000 lines"),
        ("10^1000000 7\n".repeat(1000), "work limit"),
        ("10^600 1\n".repeat(1000) + &"1<<30000000 1\n".repeat(1000), "together pass"),
    ] {
        // Solving would show as a deferral.
        let meter = Meter::deferring_after(text.len() as f64 * BYTE_COST);
        let error = answer(&text, &UBig::ONE, &Options::default(), &meter).unwrap_err();
        assert!(error.to_string().contains(limit), "{error}");
    }
}

#[test]
fn a_long_range_is_too_much_for_the_pages_own_thread() {
    let deferred = answer("1..1000000", &UBig::ONE, &Options::default(), &Meter::deferring_after(1e6));
    assert!(deferred.unwrap_err().is_deferred());
}

fn commanded(verb: Verb, columns: Option<&str>, argument: Option<&str>, text: &str) -> Result<Answers> {
    let k = 3u8.into();
    let options = Options::default();
    let request = BatchRequest {
        caller: Caller::Command,
        verb,
        columns,
        argument,
        ..BatchRequest::of_page(&k, &options)
    };
    answer_request(text, &request, &Meter::silent())
}

/// POJ 3517 gives 1 for n = 8 and k = 5 with seat 3 out first, and 93 for 100, 9999 and 98.
#[test]
fn the_advice_for_a_third_number_leads_to_the_judges_answers() {
    let file = "2\n8 5 3\n100 9999 98\n0 0 0\n";
    let advice = commanded(Verb::Survivor, None, None, file).unwrap().faults[0].to_string();
    assert!(advice.contains("“n k first”, or give --columns n,k,first."), "{advice}");
    assert_eq!(answered(&format!("n k first\n{file}")).unwrap().text, "1\n93\n");
    assert_eq!(commanded(Verb::Survivor, Some("n,k,first"), None, file).unwrap().text, "1\n93\n");
    assert!(!answered(file).unwrap().faults[0].to_string().contains("--"));
}

#[test]
fn a_first_number_is_no_count_if_it_would_need_the_end_mark_to_fit() {
    // J₁(2) = 2 and J₃(41) = 31.
    assert_eq!(commanded(Verb::Survivor, Some("n,k"), None, "2 1\n41 3\n0 0").unwrap().text, "2\n31\n");
}

#[test]
fn named_columns_refuse_numbers_that_do_not_fit_them() {
    for (columns, text, cause) in [
        ("n,k", "41 3\n100 2\n7", "5 numbers do not make whole problems of 2"),
        ("n,k", "3\n41 3\n100 2", "it should be 2"),
        ("n,q", "41 3", "--columns has the unknown name “q”"),
        ("k", "41 3", "--columns names no column “n”"),
        ("", "41 3", "--columns names no column “n”"),
        ("n", "Mira", "No line holds a problem"),
    ] {
        let message = commanded(Verb::Survivor, Some(columns), None, text).unwrap_err().to_string();
        assert!(message.contains(cause), "{columns} {text:?}: {message}");
    }
    for (columns, text, note) in [
        ("n", "2 41 1000", "number of cases"),
        ("n,k", "41\n3 1000\n3", "runs over a line break"),
        ("n,k", "k,n\n41,3\n1000,3", "took the place of the header"),
        ("id,n,k,m", "Mira 41 3 5\nOwen 1000 3 5", "“m” was not used"),
    ] {
        let answers = commanded(Verb::Survivor, Some(columns), None, text).unwrap();
        assert!(answers.text == "31\n604\n" && answers.notes[0].contains(note), "{text:?}: {answers:?}");
    }
}

/// With n = 7 and k = 3 the seats leave as 3, 6, 2, 7, 5, 1, 4.
#[test]
fn m_and_the_seat_come_from_a_column_or_else_from_the_caller() {
    let answers = commanded(Verb::Eliminated, None, Some("1"), "n,m\n7,2\n7,").unwrap();
    assert_eq!(answers.text, "6\n3\n");
    assert_eq!(answers.notes, ["--m was not used where the file gives its own."]);
    assert_eq!(commanded(Verb::Eliminated, None, None, "n=7, m=2").unwrap().text, "6\n");
    assert_eq!(
        commanded(Verb::TurnOf, None, None, "seat,n\n7,7\n,7").unwrap().faults[0].to_string(),
        "Line 3: seat is missing."
    );
    let refusal = commanded(Verb::Last, None, None, "7 2").unwrap_err().to_string();
    assert!(refusal.contains("Give --m") && refusal.contains("--columns n,m"), "{refusal}");
}

fn literal_order(n: usize, k: usize, first_out: usize) -> Vec<usize> {
    let mut circle: Vec<usize> = (1..=n).collect();
    let mut position = first_out - 1;
    let mut order = vec![circle.remove(position)];
    while !circle.is_empty() {
        position = (position + k - 1) % circle.len();
        order.push(circle.remove(position));
    }
    order
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn named_columns_give_a_literal_circles_order_whatever_the_line_breaks(
        problems in prop::collection::vec((1..40usize, 1..400usize, 0..40usize), 1..8),
        separators in prop::collection::vec(prop::sample::select(vec![" ", "\n", "\r\n", ",", " ; ", "\t"]), 30),
        has_count: bool,
        end_mark in prop::sample::select(vec![&[][..], &[0], &[0, 0, 0]]),
    ) {
        // With a lone 0 at the end, a first n that equals the number of problems could be their count.
        prop_assume!(has_count || end_mark.len() != 1 || problems[0].0 != problems.len());
        let mut numbers = if has_count { vec![problems.len()] } else { Vec::new() };
        let mut expected = String::new();
        for (n, k, seat) in problems {
            numbers.extend([n, k, seat % n + 1]);
            let order: Vec<String> = literal_order(n, k, seat % n + 1).iter().map(usize::to_string).collect();
            expected += &(order.join(" ") + "\n");
        }
        let text: String = numbers.iter().chain(end_mark).zip(separators).map(|(number, separator)| number.to_string() + separator).collect();
        prop_assert_eq!(commanded(Verb::Order, Some("n,k,first"), None, &text).unwrap().text, expected, "{:?}", text);
    }

    /// A k above 256 waits for the second pass, so the answers of the two passes are interleaved.
    #[test]
    fn ranges_and_bad_lines_keep_their_places_among_the_answers(
        lines in prop::collection::vec((0..60usize, 0..3usize, 250..262usize), 1..12),
    ) {
        let mut text = "n k\n".to_owned();
        let mut expected = String::new();
        for (first, more, k) in lines {
            text += &format!("{first}..{} {k}\n", first + more);
            if first == 0 {
                expected.push('\n');
                continue;
            }
            for n in first..=first + more {
                expected += &format!("{}\n", literal_order(n, k, (k - 1) % n + 1)[n - 1]);
            }
        }
        prop_assert_eq!(answered(&text).unwrap().text, expected);
    }
}
