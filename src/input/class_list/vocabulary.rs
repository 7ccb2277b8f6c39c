//! The words that head the columns of class lists, title them and sum them up, in the languages most often met.
//! In other languages, the shape of the table decides. Each list is in lower case, with a comma between its entries.

/// What the heading of a column says that it holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Heading {
    /// A whole name. Beside a column of given or family names, it is the other part, as German "Name" is.
    Name,
    GivenName,
    FamilyName,
    /// A family name, in a language that writes it before the given name.
    LeadingFamilyName,
    Other,
}

const NAME: &str = "name,names,full name,fullname,display name,student,students,pupil,pupils,learner,learners,child,\
    children,participant,participants,player,players,person,people,member,members,attendee,attendees,nom,noms,\
    nom complet,nom et prénom,nom prénom,prénom nom,élève,élèves,eleve,étudiant,étudiants,namen,schüler,schülerin,\
    schüler in,nombre,nombres,nombre completo,apellidos y nombre,apellidos y nombres,nombre y apellidos,alumno,alumnos,\
    alumno a,estudiante,estudiantes,nome,nomes,nomi,nome completo,cognome e nome,aluno,alunos,alunno,studente,naam,\
    leerling,navn,namn,elev,nimi,oppilas,név,tanuló,jméno,žák,imię i nazwisko,nazwisko i imię,uczeń,nume,ad,adı,isim,\
    ad soyad,adı soyadı,öğrenci,nama,nama lengkap,siswa,họ tên,họ và tên,фио,ф и о,піб,имя,ім я,име,ученик,учень,\
    студент,όνομα,ονοματεπώνυμο,שם,שם מלא,الاسم,اسم,اسم الطالب,نام,नाम,ชื่อ,ชื่อ สกุล,姓名,名字,学生,學生,学生姓名,\
    學生姓名,名前,氏名,なまえ,生徒氏名,이름,성명";
const GIVEN_NAME: &str = "first,first name,first names,firstname,given name,given names,givenname,forename,forenames,\
    fname,prénom,prénoms,prenom,vorname,rufname,primer nombre,primeiro nome,voornaam,roepnaam,fornavn,förnamn,etunimi,\
    keresztnév,imię,prenume,nama depan,tên,שם פרטי,الاسم الأول,名";
const FAMILY_NAME: &str = "last,last name,lastname,surname,family name,familyname,lname,longname,nom famille,nachname,\
    familienname,apellido,apellidos,primer apellido,segundo apellido,apellido paterno,apellido materno,sobrenome,\
    apelido,cognome,achternaam,etternavn,efternavn,efternamn,sukunimi,příjmení,nazwisko,soyad,soyadı,nama belakang,\
    фамилия,прізвище,επώνυμο,επίθετο,שם משפחה,اسم العائلة,نام خانوادگی,นามสกุล";
const LEADING_FAMILY_NAME: &str = "姓,姓氏,성,họ,họ đệm,họ lót,vezetéknév";
const OTHER: &str = "id,number,nr,num,roll,roll no,email,e mail,mail,email address,username,user name,login,class,\
    form,group,section,year,grade,mark,marks,score,gender,sex,age,date,date birth,dob,phone,address,house,role,status,\
    middle name,note,notes,comment,comments,timestamp,klasse,geschlecht,geburtsdatum,\
    classe,sexe,numéro,curso,grupo,correo,número,turma,klas,klasa,класс,пол,отчество,номер,学号,學號,序号,班级,班級,\
    性别,性別,番号,出席番号,ふりがな,フリガナ,번호,학번,성별";
/// Words that add nothing to a heading: "Student's legal first name" is "first name".
const FILLERS: &str = "student,students,pupil,pupils,learner,child,participant,player,s,legal,your,no,of,the,de,del,do,l,\
    des,élève,alumno,estudiante,aluno,schülers,öğrenci,siswa,ученика";
/// Headings that are also people's names. They tell what a column holds, but never make a header or a title.
const ALSO_NAMES: &str = "mark,marks,nomi,schüler,last,house,child,person,player,learner,nimi,ad,žák,age,roll,klas,пол,\
    名,성,שם";
/// The words of titles and totals. None is a person's name.
const LABELS: &str = "classes,list,roster,register,attendance,seating,period,room,term,semester,school,teacher,tutor,\
    homeroom,boys,girls,exported,printed,generated,report,klassenliste,liste,gruppe,schule,groupe,école,clase,lista,\
    elenco,groep,třída,osztály,sınıf,kelas,lớp,клас,список,группа,τάξη,כיתה,الصف,total,totals,subtotal,average,averages,\
    median,points,possible,test,summe,gesamt,durchschnitt,moyenne,promedio,média,totale,totaal,gemiddelde,razem,итого,\
    всего,合计,合計,总计,平均,平均分,합계,평균";
/// Chinese, Japanese and Korean titles, which are looked for inside words.
const LABEL_PARTS: &str = "名单,名單,名册,名簿,年级,年級,班级,班級,学年,クラス,명단,학년";
/// The words for "and" that may stand before the last name of a sentence.
const CONJUNCTIONS: &str = "and,&,und,et,y,e,en,og,och,ja,i,a,és,și,ve,dan,và,и,і,та,και";

fn lists(list: &str, phrase: &str) -> bool {
    // The search comes first since it is much quicker, and most words are in no list.
    list.contains(phrase) && list.split(',').any(|entry| entry == phrase)
}

/// The words of the text in lower case, without punctuation and without a remark in brackets.
fn words(text: &str) -> Vec<String> {
    let before_remark = text.split(['(', '（']).next().unwrap_or_default();
    let is_break = |character: char| {
        character.is_whitespace() || character.is_ascii_punctuation() || "’：、，・".contains(character)
    };
    before_remark.split(is_break).filter(|word| !word.is_empty()).map(str::to_lowercase).collect()
}

pub fn heading(cell: &str) -> Option<Heading> {
    let mut words = words(cell);
    if let Some(heading) = heading_of_phrase(&words.join(" ")) {
        return Some(heading);
    }
    words.retain(|word| !lists(FILLERS, word));
    // Japanese forms space out a short heading, as in 氏　名.
    heading_of_phrase(&words.join(" ")).or_else(|| heading_of_phrase(&words.concat()))
}

fn heading_of_phrase(phrase: &str) -> Option<Heading> {
    let headings = [
        (NAME, Heading::Name),
        (GIVEN_NAME, Heading::GivenName),
        (FAMILY_NAME, Heading::FamilyName),
        (LEADING_FAMILY_NAME, Heading::LeadingFamilyName),
        (OTHER, Heading::Other),
    ];
    let (_, heading) = headings.into_iter().find(|(list, _)| lists(list, phrase))?;
    Some(heading)
}

/// The heading of the first word that is one, as in "What is your name?".
pub fn heading_in(cell: &str) -> Option<Heading> {
    words(cell).iter().find_map(|word| heading_of_phrase(word))
}

/// Whether the cell is a heading that cannot be a person's name.
pub fn is_sure_heading(cell: &str) -> bool {
    heading(cell).is_some()
        && (has_label_word(cell) || !words(cell).iter().any(|word| lists(ALSO_NAMES, word)))
}

fn is_label_word(word: &str) -> bool {
    lists(LABELS, word)
        || LABEL_PARTS.split(',').any(|part| word.contains(part))
        || heading_of_phrase(word).is_some() && !lists(ALSO_NAMES, word)
}

pub fn has_label_word(text: &str) -> bool {
    words(text).iter().any(|word| is_label_word(word))
}

/// Whether the text has only the words of headings, titles and totals, as "Class list" and "Average" have.
pub fn is_label(text: &str) -> bool {
    words(text).iter().all(|word| is_label_word(word) || lists(FILLERS, word)) && has_label_word(text)
}

pub fn is_conjunction(word: &str) -> bool {
    lists(CONJUNCTIONS, word)
}
