//! The legacy encodings in which a file of names may be saved. The browser's `TextDecoder` does the decoding.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding {
    /// The label that `TextDecoder` takes.
    pub label: &'static str,
    /// The name that a visitor is shown.
    pub name: &'static str,
    /// The starts of the language tags, in lower case, whose text Windows saves in it.
    languages: &'static [&'static str],
}

const WESTERN: Encoding = Encoding { label: "windows-1252", name: "Western European", languages: &[] };

/// Every encoding that is offered, in the order of their names.
pub const ALL: [Encoding; 16] = [
    Encoding { label: "windows-1256", name: "Arabic", languages: &["ar", "fa"] },
    Encoding { label: "windows-1257", name: "Baltic", languages: &["et", "lt", "lv"] },
    Encoding { label: "iso-8859-2", name: "Central European, ISO", languages: &[] },
    Encoding {
        label: "windows-1250",
        name: "Central European, Windows",
        languages: &["bs", "cs", "hr", "hu", "pl", "ro", "sk", "sl", "sq", "sr-latn"],
    },
    Encoding { label: "gbk", name: "Chinese, simplified", languages: &["zh"] },
    Encoding {
        label: "big5",
        name: "Chinese, traditional",
        languages: &["zh-hant", "zh-hk", "zh-mo", "zh-tw"],
    },
    Encoding {
        label: "windows-1251",
        name: "Cyrillic",
        languages: &["ba", "be", "bg", "kk", "ky", "mk", "ru", "sah", "sr", "tg", "tt", "uk"],
    },
    Encoding { label: "windows-1253", name: "Greek", languages: &["el"] },
    Encoding { label: "windows-1255", name: "Hebrew", languages: &["he"] },
    Encoding { label: "shift_jis", name: "Japanese", languages: &["ja"] },
    Encoding { label: "euc-kr", name: "Korean", languages: &["ko"] },
    Encoding { label: "macintosh", name: "Mac Roman", languages: &[] },
    Encoding { label: "windows-874", name: "Thai", languages: &["th"] },
    Encoding { label: "windows-1254", name: "Turkish", languages: &["az", "ku", "tr"] },
    Encoding { label: "windows-1258", name: "Vietnamese", languages: &["vi"] },
    WESTERN,
];

/// The likeliest encoding for a language tag such as `ru` or `zh-TW`. A script or a region counts before the language.
pub fn for_language(tag: &str) -> Encoding {
    let tag = tag.to_ascii_lowercase();
    let subtags: Vec<&str> = tag.split(['-', '_']).take(2).collect();
    let listing = |start: &str| ALL.into_iter().find(|encoding| encoding.languages.contains(&start));
    listing(&subtags.join("-")).or_else(|| listing(subtags[0])).unwrap_or(WESTERN)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The expected code pages are those of Windows for these locales.
    #[test]
    fn a_script_or_a_region_counts_before_the_language() {
        for (tag, label) in [
            ("sr", "windows-1251"),
            ("sr-Cyrl-RS", "windows-1251"),
            ("sr-Latn", "windows-1250"),
            ("sr_Latn_RS", "windows-1250"),
            ("zh-Hans-HK", "gbk"),
            ("zh-TW", "big5"),
            ("", "windows-1252"),
        ] {
            assert_eq!(for_language(tag).label, label, "{tag}");
        }
    }
}
