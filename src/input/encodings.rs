//! The legacy encodings in which a file of names may be saved. The browser's `TextDecoder` does the decoding.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Encoding {
    /// The label that `TextDecoder` takes.
    pub label: &'static str,
    /// The name that a visitor is shown.
    pub name: &'static str,
    /// The languages whose text Windows saves in it.
    languages: &'static [&'static str],
}

const WESTERN: Encoding = Encoding { label: "windows-1252", name: "Western European", languages: &[] };
const TRADITIONAL_CHINESE: Encoding =
    Encoding { label: "big5", name: "Chinese, traditional", languages: &[] };

/// Every encoding that is offered, in the order of their names.
pub const ALL: [Encoding; 15] = [
    Encoding { label: "windows-1256", name: "Arabic", languages: &["ar", "fa"] },
    Encoding { label: "windows-1257", name: "Baltic", languages: &["et", "lt", "lv"] },
    Encoding { label: "iso-8859-2", name: "Central European, ISO", languages: &[] },
    Encoding {
        label: "windows-1250",
        name: "Central European, Windows",
        languages: &["bs", "cs", "hr", "hu", "pl", "ro", "sk", "sl", "sq"],
    },
    Encoding { label: "gbk", name: "Chinese, simplified", languages: &["zh"] },
    TRADITIONAL_CHINESE,
    Encoding {
        label: "windows-1251",
        name: "Cyrillic",
        languages: &["ba", "be", "bg", "kk", "ky", "mk", "ru", "sah", "sr", "tg", "tt", "uk"],
    },
    Encoding { label: "windows-1253", name: "Greek", languages: &["el"] },
    Encoding { label: "windows-1255", name: "Hebrew", languages: &["he"] },
    Encoding { label: "shift_jis", name: "Japanese", languages: &["ja"] },
    Encoding { label: "euc-kr", name: "Korean", languages: &["ko"] },
    Encoding { label: "windows-874", name: "Thai", languages: &["th"] },
    Encoding { label: "windows-1254", name: "Turkish", languages: &["az", "ku", "tr"] },
    Encoding { label: "windows-1258", name: "Vietnamese", languages: &["vi"] },
    WESTERN,
];

/// The likeliest encoding for a language tag such as `ru` or `zh-TW`.
pub fn for_language(tag: &str) -> Encoding {
    let tag = tag.to_ascii_lowercase();
    let mut subtags = tag.split(['-', '_']);
    let language = subtags.next().unwrap_or_default();
    if language == "zh" && matches!(subtags.next(), Some("hant" | "hk" | "mo" | "tw")) {
        return TRADITIONAL_CHINESE;
    }
    ALL.into_iter().find(|encoding| encoding.languages.contains(&language)).unwrap_or(WESTERN)
}
