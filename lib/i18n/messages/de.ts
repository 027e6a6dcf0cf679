import type { Messages } from '../translate';

// Machine-translated from en.ts.
export const messages: Messages = {
  'page.title': 'Verifizierung für {business}',
  'page.language': 'Sprache',
  'page.loading': 'Wird geladen…',
  'page.step': 'Schritt {step} von {steps}',
  'page.attempts': { one: 'Noch {count} Versuch', other: 'Noch {count} Versuche' },
  'page.offline': 'Keine Verbindung. Sobald sie wieder da ist, geht es weiter.',
  'page.failed': 'Das hat nicht geklappt. Prüfen Sie Ihre Verbindung und versuchen Sie es erneut.',
  'page.no_script': 'Aktivieren Sie JavaScript, um fortzufahren.',

  'action.back': 'Zurück',
  'action.close': 'Schließen',
  'action.retry': 'Erneut versuchen',
  'action.other_device': 'Auf anderem Gerät fortfahren',
  'action.choose_file': 'Datei wählen',
  'action.return': 'Zurück zu {business}',

  'consent.title_identity': '{business} bittet Sie, Ihre Identität zu bestätigen',
  'consent.title_age': '{business} bittet um einen Nachweis, dass Sie mindestens {age} sind',
  'consent.title_address': '{business} bittet Sie, Ihre Adresse zu bestätigen',
  'consent.take_both': 'Sie fotografieren Ihren Ausweis und Ihr Gesicht. Das dauert etwa eine Minute.',
  'consent.take_document': 'Sie fotografieren Ihren Ausweis. Das dauert etwa eine Minute.',
  'consent.take_selfie': 'Sie machen ein Selfie. Reicht das nicht aus, bitten wir um einen Ausweis.',
  'consent.take_selfie_only': 'Sie machen ein Selfie. Das dauert wenige Sekunden.',
  'consent.take_clip': 'Außerdem nehmen wir einige Sekunden ohne Ton auf, in denen Sie den Kopf bewegen.',
  'consent.take_proof':
    'Halten Sie als Adressnachweis eine aktuelle Rechnung oder einen Kontoauszug bereit, auf Papier oder als PDF.',
  'consent.take_wallet': 'Sie teilen Angaben aus einem digitalen Ausweis in Ihrer Wallet.',
  'consent.or_wallet': 'Sie können stattdessen einen digitalen Ausweis verwenden.',
  'consent.private': '{business} prüft Ihre Fotos selbst. Sie werden nicht an Dritte gesendet.',
  'consent.kept': {
    one: 'Ihre Fotos und Daten werden {count} Tag nach Ende der Prüfung gelöscht.',
    other: 'Ihre Fotos und Daten werden {count} Tage nach Ende der Prüfung gelöscht.',
  },
  'consent.kept_age': {
    one: 'Ihre Fotos werden gelöscht, sobald eine Entscheidung vorliegt, oder innerhalb von {count} Tag, falls Sie die Prüfung nicht abschließen.',
    other:
      'Ihre Fotos werden gelöscht, sobald eine Entscheidung vorliegt, oder innerhalb von {count} Tagen, falls Sie die Prüfung nicht abschließen.',
  },
  'consent.may_be_kept':
    '{business} kann sie länger aufbewahren, wenn das Gesetz oder die Betrugsprävention es erfordert.',
  'consent.monitor':
    'Danach bewahrt {business} Ihren Namen und Ihr Geburtsdatum auf, um sie mit Sanktionslisten und ähnlichen Listen abzugleichen, bis Sie dem widersprechen.',
  'consent.text':
    '{business} darf die von mir gesendeten Fotos einschließlich biometrischer Messwerte meines Gesichts verarbeiten, um meine Identität oder mein Alter zu prüfen und Betrug zu verhindern. Die Prüfungen erfolgen automatisch und können von Mitarbeitenden des Unternehmens nachgeprüft werden. Ich kann meine Einwilligung widerrufen, indem ich mich an {business} wende.',
  'consent.agree': 'Ich habe dies gelesen und willige ein',
  'consent.tick_first': 'Setzen Sie das Häkchen, um fortzufahren.',
  'consent.changed': 'Der Text hat sich geändert. Bitte lesen Sie ihn noch einmal.',
  'consent.continue': 'Weiter',
  'consent.decline': 'Ich willige nicht ein',
  'declined.title': 'Es wurden keine Fotos gemacht',
  'declined.body':
    'Ohne Ihre Einwilligung ist diese Prüfung nicht möglich. Fragen Sie bei {business} nach einem anderen Weg.',

  'document.title': 'Welches Dokument möchten Sie verwenden?',
  'document.body': 'Verwenden Sie das Original, keine Kopie und kein Bild auf einem Bildschirm.',
  'document.step_up':
    'Mit dem Selfie allein konnten wir Ihr Alter nicht bestätigen. Ein Dokument schafft Klarheit.',
  'document.passport': 'Reisepass',
  'document.id_card': 'Personalausweis',
  'document.driver_license': 'Führerschein',
  'document.residence_permit': 'Aufenthaltstitel',
  'document.wallet': 'Digitalen Ausweis verwenden',
  'document.in_wallet': 'Aus der Wallet auf Ihrem Handy',
  'document.one_page': 'Die Seite mit Ihrem Foto',
  'document.two_sides': 'Vorder- und Rückseite',

  'photo.passport': 'Fotoseite Ihres Passes',
  'photo.document_front': 'Vorderseite der Karte',
  'photo.document_back': 'Rückseite der Karte',
  'photo.selfie': 'Ihr Selfie',
  'photo.proof_of_address': 'Adressnachweis',
  'photo.motion': 'Kopfbewegung',

  'camera.title_back': 'Jetzt die Karte umdrehen',
  'camera.title_selfie': 'Machen Sie ein Selfie',
  'camera.starting': 'Kamera erlauben, falls der Browser fragt',
  'camera.view': 'Livebild der Kamera',
  'camera.shutter': 'Foto aufnehmen',
  'camera.torch': 'Licht',
  'camera.switch': 'Kamera wechseln',
  'camera.change_document': 'Dokument wechseln',

  'hint.place_document': 'Dokument in den Rahmen halten',
  'hint.place_face': 'Gesicht ins Oval halten',
  'hint.turn_over': 'Bitte die Rückseite zeigen',
  'hint.too_dark': 'Zu dunkel. Bitte mehr Licht',
  'hint.glare': 'Es spiegelt. Leicht kippen',
  'hint.blurry': 'Unscharf. Ruhig halten',
  'hint.closer': 'Etwas näher',
  'hint.further': 'Etwas weiter weg',
  'hint.centre_face': 'Gesicht in die Mitte',
  'hint.one_person': 'Nur eine Person',
  'hint.hold_still': 'Bitte stillhalten…',

  'turn.title': 'Folgen Sie dem Pfeil mit der Nase',
  'turn.start': 'Starten',
  'turn.ahead': 'In die Kamera schauen',
  'turn.left': 'Kopf nach links drehen',
  'turn.right': 'Kopf nach rechts drehen',
  'turn.up': 'Kopf nach oben neigen',
  'turn.down': 'Kopf nach unten neigen',
  'turn.back': 'Gut. Jetzt zurück zur Mitte',
  'turn.again': 'Noch einmal von vorn. In die Kamera schauen',
  'turn.used_up': 'Wir machen ohne diesen Schritt weiter',
  'turn.too_slow': 'Zeit abgelaufen. Starten Sie in Ruhe neu',
  'turn.cannot': 'Ich kann den Kopf nicht bewegen',

  'proof.title': 'Adressnachweis hinzufügen',
  'proof.body':
    'Verwenden Sie eine Versorgerrechnung, einen Kontoauszug oder ein Schreiben von Finanzamt oder Gemeinde.',
  'proof.shows': 'Ihr Name und Ihre Wohnadresse stehen darauf',
  'proof.recent': 'Das Dokument ist höchstens {days} alt',
  'proof.formats': 'Ein Foto der ganzen Seite oder ein PDF mit bis zu {pages} Seiten.',
  'proof.take_photo': 'Foto aufnehmen',
  'proof.title_file': 'Diese Datei senden?',
  'proof.use_file': 'Diese Datei verwenden',
  'proof.title_again': 'Versuchen wir es noch einmal',
  'proof.title_old': 'Dieses Dokument ist zu alt',
  'proof.title_locked': 'Dieses PDF ist geschützt',
  'proof.unsupported': 'Wir können diese Datei nicht öffnen. Verwenden Sie ein PDF oder ein Foto.',

  'preview.title_document': 'Ist jede Zeile lesbar?',
  'preview.title_selfie': 'Ist Ihr Gesicht gut zu sehen?',
  'preview.use': 'Foto verwenden',
  'preview.retake': 'Wiederholen',
  'preview.no_picture': 'Dieser Browser kann die Datei nicht anzeigen, aber wir können sie lesen.',

  'fault.denied.title': 'Erlauben Sie den Kamerazugriff',
  'fault.denied.body': 'Die Kamera ist für diese Seite blockiert. So erlauben Sie den Zugriff:',
  'fault.steps.safari_ios':
    'Tippen Sie in der Adressleiste auf das Seitenmenü und dann auf „Website-Einstellungen“. Stellen Sie „Kamera“ auf „Erlauben“.',
  'fault.steps.app_ios':
    'Öffnen Sie die App „Einstellungen“, suchen Sie diesen Browser in der App-Liste und aktivieren Sie „Kamera“.',
  'fault.steps.chrome_android':
    'Tippen Sie auf das Symbol neben der Adresse und dann auf „Berechtigungen“. Aktivieren Sie „Kamera“.',
  'fault.steps.samsung':
    'Öffnen Sie das Menü, dann „Einstellungen“, „Websites und Downloads“, „Website-Berechtigungen“. Lassen Sie „Kamera“ für diese Website zu.',
  'fault.steps.chrome': 'Klicken Sie auf das Symbol neben der Adresse und aktivieren Sie „Kamera“.',
  'fault.steps.firefox':
    'Wählen Sie in der Adressleiste die durchgestrichene Kamera oder das Schloss und heben Sie die Blockierung auf.',
  'fault.steps.safari':
    'Wählen Sie im Menü „Safari“ den Punkt „Einstellungen für diese Website“. Stellen Sie „Kamera“ auf „Erlauben“.',
  'fault.steps.system':
    'Öffnen Sie die Datenschutzeinstellungen Ihres Geräts und erlauben Sie diesem Browser den Kamerazugriff.',
  'fault.steps.then': 'Kommen Sie dann zurück und versuchen Sie es erneut.',
  'fault.busy.title': 'Die Kamera ist nicht gestartet',
  'fault.busy.body':
    'Vielleicht nutzt eine andere App sie gerade. Beenden Sie Videoanrufe und Kamera-Apps und versuchen Sie es erneut.',
  'fault.not_found.title': 'Keine Kamera gefunden',
  'fault.not_found.body': 'Schließen Sie eine Kamera an oder fahren Sie auf einem Gerät mit Kamera fort.',
  'fault.unsupported.title': 'Diese App kann die Kamera nicht nutzen',
  'fault.unsupported.body':
    'Öffnen Sie die Prüfung in einem Browser wie Safari oder Chrome. Ihr Fortschritt bleibt erhalten.',
  'fault.insecure.title': 'Diese Verbindung ist nicht sicher',
  'fault.insecure.body': 'Browser erlauben die Kamera nur über HTTPS. Bitte informieren Sie {business}.',
  'fault.frame.title': 'Diese Website gibt die Kamera nicht frei',
  'fault.frame.body':
    'Die Seite, in die diese Prüfung eingebettet ist, lässt die Kamera nicht zu. In einem eigenen Tab funktioniert es.',
  'fault.policy.title': 'Die Kamera ist für diese Website deaktiviert',
  'fault.policy.body':
    'Das liegt an einer Einstellung der Website, nicht an Ihren Einstellungen. Bitte informieren Sie {business}.',
  'fault.get_link': 'Link für den Browser anzeigen',

  'handoff.title': 'Auf dem Handy fortfahren',
  'handoff.body':
    'Richten Sie die Handykamera auf diesen Code. Lassen Sie diese Seite geöffnet: Sie zeigt Ihren Fortschritt.',
  'handoff.title_choose': 'Wählen Sie eine Kamera',
  'handoff.title_link': 'Woanders fortfahren',
  'handoff.body_link':
    'Scannen Sie den Code mit einem anderen Gerät oder kopieren Sie den Link in einen Browser. Ihr Fortschritt bleibt erhalten.',
  'handoff.qr': 'QR-Code mit Ihrem Link',
  'handoff.link': 'Ihr Link',
  'handoff.copy': 'Link kopieren',
  'handoff.copied': 'Link kopiert',
  'handoff.new_tab': 'In neuem Tab öffnen',
  'handoff.use_this_camera': 'Diese Kamera verwenden',
  'handoff.unreachable_title': 'Ein Handy kann diesen Link nicht öffnen',
  'handoff.unreachable_body':
    'Dieser Server läuft auf localhost oder ohne HTTPS. Um ein Handy zu nutzen, starten Sie ihn mit:',
  'handoff.email': 'Oder den Link per E-Mail erhalten',
  'handoff.email_send': 'Senden',
  'handoff.email_sent': 'Gesendet. Öffnen Sie die E-Mail auf Ihrem anderen Gerät.',
  'handoff.email_refused': 'An diese Adresse konnten wir nichts senden. Verwenden Sie stattdessen den Link.',
  'following.title': 'Machen Sie auf dem anderen Gerät weiter',
  'following.body': 'Lassen Sie diese Seite geöffnet. Das Ergebnis erscheint hier.',
  'following.waiting': 'Ausstehend',
  'following.received': 'Erhalten',
  'following.retake': 'Neues Foto nötig',
  'following.take_back': 'Doch hier fortfahren',

  'sending.title': 'Ihre Fotos werden gesendet',
  'sending.progress': 'Fortschritt beim Senden',
  'checking.title': 'Prüfung läuft',
  'checking.body': 'Das dauert meist wenige Sekunden. Lassen Sie diese Seite geöffnet.',

  'fix.title': 'Bitte wiederholen Sie dieses Foto',
  'fix.title_several': 'Bitte wiederholen Sie diese Fotos',
  'fix.title_expired': 'Dieses Dokument ist abgelaufen',
  'fix.free': 'Das zählt nicht als Versuch.',
  'fix.retake': 'Foto neu aufnehmen',
  'fix.keep_photo': 'Mit diesem Foto fortfahren',
  'fix.other_document': 'Anderes Dokument verwenden',
  'fix.no_other_document': 'Ich habe kein anderes Dokument',

  'problem.blurry': 'Das Foto ist unscharf. Halten Sie die Kamera ruhig, bis sie scharf gestellt hat.',
  'problem.too_dark': 'Das Foto ist zu dunkel. Gehen Sie an einen helleren Ort.',
  'problem.too_bright': 'Das Foto ist zu hell. Vermeiden Sie direktes Licht.',
  'problem.glare': 'Eine Spiegelung verdeckt einen Teil. Kippen Sie das Dokument etwas vom Licht weg.',
  'problem.no_face': 'Wir konnten kein Gesicht erkennen. Schauen Sie direkt in die Kamera.',
  'problem.several_faces': 'Es ist mehr als eine Person zu sehen. Machen Sie das Foto allein.',
  'problem.face_too_small': 'Ihr Gesicht ist zu weit weg. Kommen Sie näher, bis es das Oval ausfüllt.',
  'problem.face_too_close': 'Ihr Gesicht ist zu nah. Halten Sie die Kamera weiter weg.',
  'problem.face_covered':
    'Nase oder Mund sind verdeckt. Nehmen Sie Maske oder Schal ab. Eine Kopfbedeckung können Sie aufbehalten.',
  'problem.sunglasses':
    'Ihre Augen sind nicht zu sehen. Nehmen Sie die Sonnenbrille ab. Eine klare Brille können Sie aufbehalten.',
  'problem.face_lost':
    'Wir haben Ihr Gesicht aus dem Blick verloren. Bleiben Sie bei gutem Licht im Oval. Eine kleine Drehung genügt.',
  'problem.no_document': 'Wir konnten kein Dokument erkennen. Halten Sie es vollständig in den Rahmen.',
  'problem.document_too_small':
    'Das Dokument ist zu weit weg. Gehen Sie näher heran, bis es den Rahmen ausfüllt.',
  'problem.document_unreadable':
    'Wir konnten das Dokument nicht lesen. Legen Sie es flach hin, mit allen vier Ecken im Rahmen.',
  'problem.field_hidden': 'Ein Teil der Angaben ist verdeckt. Achten Sie auf Finger und Spiegelungen.',
  'problem.document_copy': 'Das sieht nach einer Kopie aus. Fotografieren Sie das Original in Farbe.',
  'problem.no_portrait':
    'Wir konnten Ihr Passfoto nicht erkennen. Zeigen Sie die Seite mit dem Foto, ohne es zu verdecken.',
  'problem.same_side': 'Beide Fotos zeigen dieselbe Seite. Drehen Sie die Karte um.',
  'problem.wrong_document_type':
    'Das ist nicht die gewählte Dokumentart. Ändern Sie die Auswahl oder verwenden Sie das gewählte Dokument.',
  'problem.country_not_accepted':
    '{business} akzeptiert keine Dokumente aus diesem Land. Verwenden Sie ein anderes Dokument.',
  'problem.document_expired': 'Es ist nicht mehr gültig, daher können wir es nicht annehmen.',
  'problem.proof_unreadable':
    'Wir konnten es nicht lesen. Verwenden Sie das Original-PDF oder ein scharfes Foto der ganzen Seite.',
  'problem.proof_too_old': 'Rechnung, Kontoauszug oder Schreiben dürfen höchstens {days} alt sein.',
  'problem.proof_undated':
    'Wir haben kein Datum gefunden. Verwenden Sie die Seite mit Name, Adresse und Datum.',
  'problem.not_live':
    'Wir konnten nicht bestätigen, dass das Foto live entstanden ist. Schauen Sie bei gleichmäßigem Licht und mit einer Armlänge Abstand in die Kamera.',
  'problem.turn_not_seen':
    'Wir konnten den Bewegungen nicht folgen. Folgen Sie dem Pfeil Schritt für Schritt und kehren Sie jedes Mal zur Mitte zurück.',
  'problem.moved_too_fast': 'Das war zu schnell für die Kamera. Bewegen Sie sich langsam und gleichmäßig.',
  'problem.motion_not_live':
    'Wir konnten nicht bestätigen, dass die Aufnahme live entstanden ist. Halten Sie die Kamera ruhig und bewegen Sie nur den Kopf.',
  'problem.motion_other_face':
    'Wir konnten die Aufnahme Ihrem Selfie nicht zuordnen. Seien Sie allein im Bild und verdecken Sie Ihr Gesicht nicht.',
  'problem.motion_poor_light':
    'Das Bild war nicht klar genug. Wischen Sie die Linse ab und drehen Sie sich zum Licht, ohne Fenster oder Lampe im Rücken.',
  'problem.processing_error': 'Bei uns ist etwas schiefgelaufen. Das tut uns leid.',
  'problem.file_too_large': 'Die Datei ist zu groß. Verwenden Sie eine unter 30 MB.',
  'problem.unsupported_media':
    'Wir können diese Datei nicht öffnen. Verwenden Sie ein Foto im Format JPEG, PNG, WebP, AVIF oder HEIC.',
  'problem.pdf_locked':
    'Es verlangt ein Passwort. Verwenden Sie eine Kopie ohne Passwort oder einen Screenshot der ersten Seite.',
  'problem.too_many_pages':
    'Es hat mehr als {pages} Seiten. Senden Sie nur die Seite mit Ihrem Namen und Ihrer Adresse.',
  'problem.image_too_small': 'Das Bild ist zu klein zum Lesen. Verwenden Sie ein größeres.',

  'outcome.approved.title': 'Sie sind verifiziert',
  'outcome.approved.body': 'Vielen Dank. {business} hat das Ergebnis erhalten.',
  'outcome.review.title': 'Wir haben Ihre Fotos erhalten',
  'outcome.review.body': '{business} sieht sie sich genauer an. Sie müssen nichts weiter tun.',
  'outcome.declined.title': 'Wir konnten Sie nicht verifizieren',
  'outcome.declined.body': 'Wenn Sie das für einen Fehler halten, wenden Sie sich an {business}.',
  'outcome.document_expired': 'Ihr Dokument ist abgelaufen.',
  'outcome.age_under_minimum': 'Sie müssen mindestens {age} Jahre alt sein.',
  'outcome.max_attempts_exceeded': 'Es sind keine Versuche mehr übrig.',
  'outcome.failed.title': 'Bei uns ist etwas schiefgelaufen',
  'outcome.failed.body': 'Es liegt nicht an Ihnen. Bitten Sie {business} um einen neuen Link.',
  'outcome.earlier': 'Diese Prüfung ist bereits abgeschlossen.',
  'outcome.close_page': 'Sie können diese Seite schließen.',
  'outcome.first_device': 'Sie können dorthin zurückkehren, wo Sie begonnen haben.',
  'outcome.redirecting': 'Wir leiten Sie in wenigen Sekunden zurück.',
  'outcome.stay': 'Auf dieser Seite bleiben',

  'closed.expired.title': 'Dieser Link ist abgelaufen',
  'closed.expired.body': 'Zu Ihrer Sicherheit gelten Links nur kurz. Bitten Sie {business} um einen neuen.',
  'closed.revoked.title': 'Diese Prüfung wurde abgebrochen',
  'closed.revoked.body':
    '{business} hat diesen Link zurückgezogen. Melden Sie sich dort, wenn Sie die Verifizierung noch benötigen.',
  'closed.in_use.title': 'Dieser Link wird bereits woanders verwendet',
  'closed.in_use.body':
    'Fahren Sie in dem Browser fort, in dem Sie begonnen haben, oder bitten Sie {business} um einen neuen Link.',
  'closed.finished.title': 'Diese Prüfung ist bereits abgeschlossen',
  'closed.finished.body': '{business} hat das Ergebnis erhalten. Hier ist nichts mehr zu tun.',
  'closed.invalid.title': 'Dieser Link funktioniert nicht',
  'closed.invalid.body': 'Prüfen Sie, ob Sie ihn vollständig kopiert haben, oder bitten Sie um einen neuen.',
  'closed.erased.title': 'Ihre Fotos und Daten wurden gelöscht',
  'closed.erased.body': 'Wenn Sie die Prüfung noch benötigen, bitten Sie {business} um einen neuen Link.',
  'closed.withdrawn.title': 'Ihre Einwilligung ist widerrufen',
  'closed.withdrawn.body':
    'Ihre Fotos und Daten werden gelöscht, sofern {business} sie nicht aus gesetzlichen Gründen oder zur Betrugsprävention aufbewahren muss.',
  'closed.too_many.title': 'Das sind zu viele Fotos für eine Prüfung',
  'closed.too_many.body': 'Bitten Sie {business}, eine neue zu starten.',

  'withdraw.open': 'Einwilligung widerrufen',
  'withdraw.title': 'Ihre Einwilligung widerrufen?',
  'withdraw.body':
    'Damit wird die Prüfung beendet und Ihre gesendeten Fotos und Daten werden gelöscht. Das lässt sich nicht rückgängig machen.',
  'withdraw.body_kept':
    'Damit wird die Prüfung beendet. Das lässt sich nicht rückgängig machen. Ihre Fotos und Daten werden gelöscht, sofern {business} sie nicht aus gesetzlichen Gründen oder zur Betrugsprävention aufbewahren muss.',
  'withdraw.confirm': 'Widerrufen und löschen',

  'email.body': 'Öffnen Sie diesen Link auf einem Handy oder auf einem Computer mit Kamera.',
  'email.expiry': 'Der Link ist nur für Sie bestimmt und gilt bis zum {time}.',
  'email.ignore': 'Wenn Sie diese E-Mail nicht erwartet haben, können Sie sie ignorieren.',
};
