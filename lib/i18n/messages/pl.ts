import type { Messages } from '../translate';

// Machine-translated from en.ts.
export const messages: Messages = {
  'page.title': 'Weryfikacja dla firmy {business}',
  'page.language': 'Język',
  'page.loading': 'Wczytywanie…',
  'page.step': 'Krok {step} z {steps}',
  'page.attempts': {
    one: 'Została {count} próba',
    few: 'Zostały {count} próby',
    many: 'Zostało {count} prób',
    other: 'Zostało {count} próby',
  },
  'page.offline': 'Brak połączenia. Będziemy kontynuować, gdy tylko wróci.',
  'page.failed': 'Nie udało się. Sprawdź połączenie i spróbuj ponownie.',
  'page.no_script': 'Włącz JavaScript, aby przejść dalej.',

  'action.back': 'Wstecz',
  'action.close': 'Zamknij',
  'action.retry': 'Spróbuj ponownie',
  'action.other_device': 'Kontynuuj na innym urządzeniu',
  'action.choose_file': 'Wybierz plik',
  'action.return': 'Wróć do serwisu {business}',

  'consent.title_identity': 'Firma {business} prosi o potwierdzenie Twojej tożsamości',
  'consent.title_age': 'Firma {business} prosi o potwierdzenie, że Twój wiek to co najmniej {age}',
  'consent.title_address': '{business} prosi o potwierdzenie adresu',
  'consent.take_both': 'Zrobisz zdjęcie dokumentu tożsamości i twarzy. Zajmie to około minuty.',
  'consent.take_document': 'Zrobisz zdjęcie dokumentu tożsamości. Zajmie to około minuty.',
  'consent.take_selfie': 'Zrobisz selfie. Jeśli to nie wystarczy, poprosimy o dokument tożsamości.',
  'consent.take_selfie_only': 'Zrobisz selfie. Zajmie to kilka sekund.',
  'consent.take_clip': 'Nagramy też kilka sekund ruchów głowy, bez dźwięku.',
  'consent.take_proof':
    'Przygotuj aktualny rachunek lub wyciąg bankowy, na papierze lub w PDF, aby potwierdzić adres.',
  'consent.private': 'Firma {business} sama sprawdza Twoje zdjęcia. Nie trafiają one do podmiotów trzecich.',
  'consent.kept': {
    one: 'Twoje zdjęcia i dane zostaną usunięte {count} dzień po zakończeniu weryfikacji.',
    few: 'Twoje zdjęcia i dane zostaną usunięte {count} dni po zakończeniu weryfikacji.',
    many: 'Twoje zdjęcia i dane zostaną usunięte {count} dni po zakończeniu weryfikacji.',
    other: 'Twoje zdjęcia i dane zostaną usunięte {count} dnia po zakończeniu weryfikacji.',
  },
  'consent.kept_age': {
    one: 'Twoje zdjęcia zostaną usunięte zaraz po decyzji, a jeśli nie dokończysz weryfikacji – w ciągu {count} dnia.',
    few: 'Twoje zdjęcia zostaną usunięte zaraz po decyzji, a jeśli nie dokończysz weryfikacji – w ciągu {count} dni.',
    many: 'Twoje zdjęcia zostaną usunięte zaraz po decyzji, a jeśli nie dokończysz weryfikacji – w ciągu {count} dni.',
    other:
      'Twoje zdjęcia zostaną usunięte zaraz po decyzji, a jeśli nie dokończysz weryfikacji – w ciągu {count} dnia.',
  },
  'consent.may_be_kept':
    '{business} może przechowywać je dłużej, jeśli wymaga tego prawo lub zapobieganie oszustwom.',
  'consent.monitor':
    'Potem {business} przechowuje Twoje imię, nazwisko i datę urodzenia, aby sprawdzać je na listach sankcyjnych i podobnych, dopóki nie poprosisz o zaprzestanie.',
  'consent.text':
    'Firma {business} może przetwarzać przesłane przeze mnie zdjęcia, w tym pomiary biometryczne mojej twarzy, w celu sprawdzenia mojej tożsamości lub wieku oraz zapobiegania oszustwom. Weryfikacja odbywa się automatycznie, a pracownicy tej firmy mogą ją sprawdzić. Mogę wycofać zgodę, kontaktując się z firmą {business}.',
  'consent.agree': 'Znam tę treść i wyrażam zgodę',
  'consent.tick_first': 'Zaznacz pole, aby przejść dalej.',
  'consent.changed': 'Treść się zmieniła. Przeczytaj ją ponownie.',
  'consent.continue': 'Dalej',
  'consent.decline': 'Nie wyrażam zgody',
  'declined.title': 'Nie zrobiono żadnych zdjęć',
  'declined.body':
    'Bez Twojej zgody nie możemy przeprowadzić weryfikacji. Zapytaj firmę {business} o inny sposób.',

  'document.title': 'Którego dokumentu użyjesz?',
  'document.body': 'Użyj oryginału, a nie kopii ani zdjęcia na ekranie.',
  'document.step_up': 'Samo selfie nie wystarczyło, by potwierdzić Twój wiek. Rozstrzygnie to dokument.',
  'document.passport': 'Paszport',
  'document.id_card': 'Dowód osobisty',
  'document.driver_license': 'Prawo jazdy',
  'document.residence_permit': 'Karta pobytu',
  'document.one_page': 'Strona ze zdjęciem',
  'document.two_sides': 'Przód i tył',

  'photo.passport': 'Strona paszportu ze zdjęciem',
  'photo.document_front': 'Przód dokumentu',
  'photo.document_back': 'Tył dokumentu',
  'photo.selfie': 'Twoje selfie',
  'photo.proof_of_address': 'Potwierdzenie adresu',
  'photo.motion': 'Ruch głową',

  'camera.title_back': 'Teraz odwróć dokument',
  'camera.title_selfie': 'Zrób selfie',
  'camera.starting': 'Zezwól na aparat, jeśli pojawi się pytanie',
  'camera.view': 'Podgląd z aparatu na żywo',
  'camera.shutter': 'Zrób zdjęcie',
  'camera.torch': 'Latarka',
  'camera.switch': 'Przełącz aparat',
  'camera.change_document': 'Zmień dokument',

  'hint.place_document': 'Umieść dokument w ramce',
  'hint.place_face': 'Umieść twarz w owalu',
  'hint.turn_over': 'Odwróć na drugą stronę',
  'hint.too_dark': 'Za ciemno. Poszukaj światła',
  'hint.glare': 'Przechyl, by uniknąć odblasku',
  'hint.blurry': 'Nieostro. Trzymaj nieruchomo',
  'hint.closer': 'Przybliż',
  'hint.further': 'Oddal',
  'hint.centre_face': 'Ustaw twarz na środku',
  'hint.one_person': 'Tylko jedna osoba',
  'hint.hold_still': 'Nie ruszaj się…',

  'turn.title': 'Podążaj nosem za strzałką',
  'turn.start': 'Zacznij',
  'turn.ahead': 'Spójrz w aparat',
  'turn.left': 'Obróć głowę w lewo',
  'turn.right': 'Obróć głowę w prawo',
  'turn.up': 'Unieś głowę',
  'turn.down': 'Opuść głowę',
  'turn.back': 'Dobrze. Teraz wróć na środek',
  'turn.again': 'Zacznijmy od nowa. Spójrz w kamerę',
  'turn.used_up': 'Przejdźmy dalej bez tego kroku',
  'turn.too_slow': 'Czas minął. Spokojnie zacznij od nowa',
  'turn.cannot': 'Nie mogę poruszać głową',

  'proof.title': 'Dodaj potwierdzenie adresu',
  'proof.body': 'Użyj rachunku za media, wyciągu bankowego albo pisma z urzędu skarbowego lub gminy.',
  'proof.shows': 'Zawiera Twoje imię, nazwisko i adres',
  'proof.recent': 'Ma najwyżej {days}',
  'proof.formats': 'Zdjęcie całej strony lub PDF do {pages} stron.',
  'proof.take_photo': 'Zrób zdjęcie',
  'proof.title_file': 'Wysłać ten plik?',
  'proof.use_file': 'Użyj tego pliku',
  'proof.title_again': 'Spróbujmy jeszcze raz',
  'proof.title_old': 'Ten dokument jest za stary',
  'proof.title_locked': 'Ten PDF jest zabezpieczony',
  'proof.unsupported': 'Nie możemy otworzyć tego pliku. Użyj pliku PDF lub zdjęcia.',

  'preview.title_document': 'Czy wszystko jest czytelne?',
  'preview.title_selfie': 'Czy twarz jest wyraźna?',
  'preview.use': 'Użyj zdjęcia',
  'preview.retake': 'Powtórz',
  'preview.no_picture': 'Ta przeglądarka nie może wyświetlić pliku, ale my możemy go odczytać.',

  'fault.denied.title': 'Zezwól na dostęp do aparatu',
  'fault.denied.body': 'Aparat jest zablokowany dla tej strony. Aby go odblokować:',
  'fault.steps.safari_ios':
    'Stuknij menu strony na pasku adresu, a potem „Ustawienia witryny”. W pozycji „Aparat” wybierz „Pozwalaj”.',
  'fault.steps.app_ios':
    'Otwórz aplikację Ustawienia, znajdź tę przeglądarkę na liście aplikacji i włącz „Aparat”.',
  'fault.steps.chrome_android': 'Dotknij ikony obok adresu, a potem „Uprawnienia”. Włącz „Aparat”.',
  'fault.steps.samsung':
    'Otwórz menu, a potem „Ustawienia”, „Witryny i pobieranie”, „Uprawnienia witryn”. Włącz „Aparat” dla tej witryny.',
  'fault.steps.chrome': 'Kliknij ikonę obok adresu i włącz opcję „Kamera” (lub „Aparat”).',
  'fault.steps.firefox': 'Wybierz przekreśloną kamerę lub kłódkę na pasku adresu i usuń blokadę.',
  'fault.steps.safari':
    'W menu Safari wybierz „Ustawienia tej witryny”. W pozycji „Kamera” wybierz „Pozwalaj”.',
  'fault.steps.system':
    'Otwórz ustawienia prywatności urządzenia i zezwól tej przeglądarce na dostęp do aparatu.',
  'fault.steps.then': 'Potem wróć tutaj i spróbuj ponownie.',
  'fault.busy.title': 'Aparat się nie uruchomił',
  'fault.busy.body':
    'Być może używa go inna aplikacja. Zakończ rozmowę wideo lub zamknij aplikację aparatu i spróbuj ponownie.',
  'fault.not_found.title': 'Nie znaleziono aparatu',
  'fault.not_found.body': 'Podłącz kamerę lub kontynuuj na urządzeniu z aparatem.',
  'fault.unsupported.title': 'Ta aplikacja nie może użyć aparatu',
  'fault.unsupported.body':
    'Otwórz weryfikację w przeglądarce, np. Safari lub Chrome. Twoje postępy zostaną zachowane.',
  'fault.insecure.title': 'To połączenie nie jest bezpieczne',
  'fault.insecure.body':
    'Przeglądarki pozwalają używać aparatu tylko przez HTTPS. Powiadom firmę {business}.',
  'fault.frame.title': 'Ta witryna nie udostępnia aparatu',
  'fault.frame.body':
    'Strona, na której wyświetla się weryfikacja, nie pozwala użyć aparatu. W osobnej karcie wszystko zadziała.',
  'fault.policy.title': 'Aparat jest wyłączony dla tej witryny',
  'fault.policy.body': 'Blokują go ustawienia witryny, a nie Twoje. Powiadom firmę {business}.',
  'fault.get_link': 'Pokaż link do przeglądarki',

  'handoff.title': 'Kontynuuj na telefonie',
  'handoff.body': 'Skieruj aparat telefonu na ten kod. Nie zamykaj tej strony: pokaże Twoje postępy.',
  'handoff.title_choose': 'Wybierz aparat',
  'handoff.title_link': 'Kontynuuj gdzie indziej',
  'handoff.body_link':
    'Zeskanuj kod innym urządzeniem lub skopiuj link do przeglądarki. Twoje postępy zostaną zachowane.',
  'handoff.qr': 'Kod QR z Twoim linkiem',
  'handoff.link': 'Twój link',
  'handoff.copy': 'Kopiuj link',
  'handoff.copied': 'Link skopiowany',
  'handoff.new_tab': 'Otwórz w nowej karcie',
  'handoff.use_this_camera': 'Użyj tego aparatu',
  'handoff.unreachable_title': 'Telefon nie otworzy tego linku',
  'handoff.unreachable_body':
    'Ten serwer działa na localhost lub nie ma HTTPS. Aby użyć telefonu, uruchom serwer poleceniem:',
  'handoff.email': 'Lub odbierz link e-mailem',
  'handoff.email_send': 'Wyślij',
  'handoff.email_sent': 'Wysłano. Otwórz wiadomość na drugim urządzeniu.',
  'handoff.email_refused': 'Nie udało się wysłać wiadomości na ten adres. Zamiast tego użyj linku.',
  'following.title': 'Kontynuuj na drugim urządzeniu',
  'following.body': 'Nie zamykaj tej strony. Wynik pojawi się tutaj.',
  'following.waiting': 'Oczekiwanie',
  'following.received': 'Otrzymano',
  'following.retake': 'Do powtórzenia',
  'following.take_back': 'Kontynuuj jednak tutaj',

  'sending.title': 'Wysyłamy Twoje zdjęcia',
  'sending.progress': 'Postęp wysyłania',
  'checking.title': 'Sprawdzamy',
  'checking.body': 'Zwykle trwa to kilka sekund. Nie zamykaj tej strony.',

  'fix.title': 'Zróbmy to zdjęcie jeszcze raz',
  'fix.title_several': 'Zróbmy te zdjęcia jeszcze raz',
  'fix.title_expired': 'Ten dokument stracił ważność',
  'fix.free': 'To nie liczy się jako próba.',
  'fix.retake': 'Powtórz zdjęcie',
  'fix.keep_photo': 'Kontynuuj z tym zdjęciem',
  'fix.other_document': 'Użyj innego dokumentu',
  'fix.no_other_document': 'Nie mam innego dokumentu',

  'problem.blurry': 'Zdjęcie jest nieostre. Trzymaj aparat nieruchomo i poczekaj, aż ustawi ostrość.',
  'problem.too_dark': 'Zdjęcie jest za ciemne. Przejdź w jaśniejsze miejsce.',
  'problem.too_bright': 'Zdjęcie jest za jasne. Unikaj bezpośredniego światła.',
  'problem.glare': 'Odblask zasłania część dokumentu. Odchyl go lekko od światła.',
  'problem.no_face': 'Nie widać twarzy. Patrz prosto w aparat.',
  'problem.several_faces': 'Na zdjęciu jest więcej niż jedna osoba. Zrób je bez innych osób.',
  'problem.face_too_small': 'Twarz jest za daleko. Przybliż się, aby wypełniła owal.',
  'problem.face_too_close': 'Twarz jest za blisko. Odsuń aparat.',
  'problem.face_covered':
    'Nos lub usta są zasłonięte. Zdejmij maseczkę lub szalik. Nakrycie głowy może zostać.',
  'problem.sunglasses':
    'Nie widzimy Twoich oczu. Zdejmij okulary przeciwsłoneczne. Zwykłe okulary mogą zostać.',
  'problem.face_lost':
    'Straciliśmy Twoją twarz z widoku. Trzymaj ją w owalu, w dobrym świetle. Wystarczy niewielki obrót.',
  'problem.no_document': 'Nie widać dokumentu. Umieść go w całości w ramce.',
  'problem.document_too_small': 'Dokument jest za daleko. Przybliż go, aby wypełnił ramkę.',
  'problem.document_unreadable':
    'Nie udało się odczytać dokumentu. Połóż go płasko, tak aby wszystkie cztery rogi były w ramce.',
  'problem.field_hidden': 'Część tekstu jest zasłonięta. Uważaj na palce i odblaski.',
  'problem.document_copy': 'To wygląda na kserokopię. Sfotografuj oryginał dokumentu, w kolorze.',
  'problem.no_portrait':
    'Nie widać Twojego zdjęcia w dokumencie. Pokaż stronę ze zdjęciem i nie zasłaniaj go.',
  'problem.same_side': 'Oba zdjęcia pokazują tę samą stronę. Odwróć dokument.',
  'problem.wrong_document_type':
    'To inny rodzaj dokumentu niż wybrany. Zmień wybór lub użyj wybranego dokumentu.',
  'problem.country_not_accepted':
    'Firma {business} nie akceptuje dokumentów z tego kraju. Użyj innego dokumentu.',
  'problem.document_expired': 'Jego termin ważności minął, więc nie możemy go przyjąć.',
  'problem.proof_unreadable':
    'Nie udało się go odczytać. Użyj oryginalnego pliku PDF lub ostrego zdjęcia całej strony.',
  'problem.proof_too_old': 'Użyj rachunku, wyciągu lub pisma, które ma najwyżej {days}.',
  'problem.proof_undated': 'Nie znaleźliśmy daty. Użyj strony z imieniem i nazwiskiem, adresem oraz datą.',
  'problem.not_live':
    'Nie udało się potwierdzić, że zdjęcie zrobiono na żywo. Patrz w aparat z odległości wyciągniętej ręki, w równym świetle.',
  'problem.turn_not_seen':
    'Nie udało się prześledzić ruchów. Podążaj za strzałką ruch po ruchu i za każdym razem wracaj na środek.',
  'problem.moved_too_fast': 'To było za szybko dla kamery. Poruszaj się powoli i płynnie.',
  'problem.motion_not_live':
    'Nie udało się potwierdzić, że nagranie powstało na żywo. Trzymaj kamerę nieruchomo i poruszaj tylko głową.',
  'problem.motion_other_face':
    'Nie udało się dopasować nagrania do selfie. W kadrze nie może być nikogo innego, a twarz musi być odsłonięta.',
  'problem.motion_poor_light':
    'Obraz nie był dość wyraźny. Przetrzyj obiektyw i stań przodem do światła, bez okna ani lampy za plecami.',
  'problem.processing_error': 'Coś poszło nie tak po naszej stronie. Przepraszamy.',
  'problem.file_too_large': 'Plik jest za duży. Użyj pliku mniejszego niż 30 MB.',
  'problem.unsupported_media': 'Nie możemy otworzyć tego pliku. Użyj zdjęcia JPEG, PNG, WebP, AVIF lub HEIC.',
  'problem.pdf_locked': 'Wymaga hasła. Użyj kopii bez hasła lub zrzutu ekranu pierwszej strony.',
  'problem.too_many_pages': 'Ma ponad {pages} stron. Wyślij tylko stronę z imieniem, nazwiskiem i adresem.',
  'problem.image_too_small': 'Obraz jest za mały, by go odczytać. Użyj większego.',

  'outcome.approved.title': 'Weryfikacja się powiodła',
  'outcome.approved.body': 'Dziękujemy. Firma {business} ma już wynik.',
  'outcome.review.title': 'Mamy Twoje zdjęcia',
  'outcome.review.body': 'Firma {business} przyjrzy się im dokładniej. Nie musisz nic więcej robić.',
  'outcome.declined.title': 'Nie udało się Cię zweryfikować',
  'outcome.declined.body': 'Jeśli uważasz, że to pomyłka, skontaktuj się z firmą {business}.',
  'outcome.document_expired': 'Twój dokument stracił ważność.',
  'outcome.age_under_minimum': 'Wymagany wiek to co najmniej {age}.',
  'outcome.max_attempts_exceeded': 'Nie masz już więcej prób.',
  'outcome.failed.title': 'Coś poszło nie tak po naszej stronie',
  'outcome.failed.body': 'To nie Twoja wina. Poproś firmę {business} o nowy link.',
  'outcome.earlier': 'Ta weryfikacja jest już zakończona.',
  'outcome.close_page': 'Możesz zamknąć tę stronę.',
  'outcome.first_device': 'Możesz wrócić tam, gdzie rozpoczęto weryfikację.',
  'outcome.redirecting': 'Za kilka sekund przeniesiemy Cię z powrotem.',
  'outcome.stay': 'Zostań na tej stronie',

  'closed.expired.title': 'Ten link wygasł',
  'closed.expired.body': 'Dla Twojego bezpieczeństwa linki są ważne krótko. Poproś firmę {business} o nowy.',
  'closed.revoked.title': 'Ta weryfikacja została anulowana',
  'closed.revoked.body':
    'Firma {business} wycofała ten link. Skontaktuj się z nią, jeśli nadal potrzebujesz weryfikacji.',
  'closed.in_use.title': 'Ten link jest używany gdzie indziej',
  'closed.in_use.body':
    'Kontynuuj w przeglądarce, w której rozpoczęto weryfikację, lub poproś firmę {business} o nowy link.',
  'closed.finished.title': 'Ta weryfikacja jest już zakończona',
  'closed.finished.body': 'Firma {business} ma już wynik. Nie musisz tu nic więcej robić.',
  'closed.invalid.title': 'Ten link nie działa',
  'closed.invalid.body': 'Sprawdź, czy został skopiowany w całości, lub poproś o nowy.',
  'closed.erased.title': 'Twoje zdjęcia i dane zostały usunięte',
  'closed.erased.body': 'Jeśli nadal potrzebujesz weryfikacji, poproś firmę {business} o nowy link.',
  'closed.withdrawn.title': 'Twoja zgoda została wycofana',
  'closed.withdrawn.body':
    'Twoje zdjęcia i dane są usuwane, chyba że prawo lub zapobieganie oszustwom wymaga, aby {business} je zachował.',
  'closed.too_many.title': 'Za dużo zdjęć jak na jedną weryfikację',
  'closed.too_many.body': 'Poproś firmę {business} o rozpoczęcie nowej.',

  'withdraw.open': 'Wycofaj zgodę',
  'withdraw.title': 'Wycofać zgodę?',
  'withdraw.body':
    'Weryfikacja zostanie zakończona, a przesłane zdjęcia i dane zostaną usunięte. Nie można tego cofnąć.',
  'withdraw.body_kept':
    'To kończy weryfikację i nie można tego cofnąć. Twoje zdjęcia i dane są usuwane, chyba że prawo lub zapobieganie oszustwom wymaga, aby {business} je zachował.',
  'withdraw.confirm': 'Wycofaj i usuń',

  'email.body': 'Otwórz ten link na telefonie lub na komputerze z kamerą.',
  'email.expiry': 'Link jest przeznaczony tylko dla Ciebie i działa do {time}.',
  'email.ignore': 'Jeśli nie spodziewasz się tej wiadomości, możesz ją zignorować.',
};
