import type { Messages } from '../translate';

// Machine-translated from en.ts.
export const messages: Messages = {
  'page.title': 'Verifica per {business}',
  'page.language': 'Lingua',
  'page.loading': 'Caricamento…',
  'page.step': 'Passaggio {step} di {steps}',
  'page.attempts': {
    one: '{count} tentativo rimasto',
    many: '{count} di tentativi rimasti',
    other: '{count} tentativi rimasti',
  },
  'page.offline': 'Nessuna connessione. Riprenderemo appena torna.',
  'page.failed': 'Non ha funzionato. Controlli la connessione e riprovi.',
  'page.no_script': 'Attivi JavaScript per continuare.',

  'action.back': 'Indietro',
  'action.close': 'Chiudi',
  'action.retry': 'Riprova',
  'action.other_device': 'Continua su un altro dispositivo',
  'action.choose_file': 'Scegli un file',
  'action.return': 'Torna a {business}',

  'consent.title_identity': '{business} le chiede di verificare la sua identità',
  'consent.title_age': '{business} le chiede di dimostrare di avere almeno {age} anni',
  'consent.title_address': '{business} le chiede di confermare il suo indirizzo',
  'consent.take_both': 'Dovrà fotografare il suo documento e il suo viso. Ci vuole circa un minuto.',
  'consent.take_document': 'Dovrà fotografare il suo documento. Ci vuole circa un minuto.',
  'consent.take_selfie': 'Dovrà scattare un selfie. Se non basta, le chiederemo un documento.',
  'consent.take_selfie_only': 'Dovrà scattare un selfie. Bastano pochi secondi.',
  'consent.take_clip': 'Registriamo anche qualche secondo, senza audio, mentre muove la testa.',
  'consent.take_proof':
    'Tenga pronta una bolletta o un estratto conto recente, su carta o in PDF, per dimostrare il suo indirizzo.',
  'consent.take_wallet': 'Condividerà i dati di un’identità digitale del suo wallet.',
  'consent.or_wallet': 'In alternativa può usare un’identità digitale.',
  'consent.private': 'Le sue foto sono controllate direttamente da {business} e non vengono inviate a terzi.',
  'consent.kept': {
    one: 'Le sue foto e i suoi dati vengono eliminati {count} giorno dopo la fine della verifica.',
    many: 'Le sue foto e i suoi dati vengono eliminati {count} di giorni dopo la fine della verifica.',
    other: 'Le sue foto e i suoi dati vengono eliminati {count} giorni dopo la fine della verifica.',
  },
  'consent.kept_age': {
    one: 'Le sue foto vengono eliminate appena c’è una decisione, o entro {count} giorno se non completa la verifica.',
    many: 'Le sue foto vengono eliminate appena c’è una decisione, o entro {count} di giorni se non completa la verifica.',
    other:
      'Le sue foto vengono eliminate appena c’è una decisione, o entro {count} giorni se non completa la verifica.',
  },
  'consent.may_be_kept':
    '{business} può conservarli più a lungo se lo richiede la legge o la prevenzione delle frodi.',
  'consent.monitor':
    'In seguito {business} conserva il tuo nome e la tua data di nascita per confrontarli con elenchi di sanzioni e simili, finché non chiedi di smettere.',
  'consent.text':
    '{business} può trattare le foto che invio, comprese le misurazioni biometriche del mio volto, per verificare la mia identità o la mia età e per prevenire le frodi. I controlli sono automatici e il suo personale può riesaminarli. Posso revocare il mio consenso contattando {business}.',
  'consent.agree': 'Ho letto e acconsento',
  'consent.tick_first': 'Selezioni la casella per continuare.',
  'consent.changed': 'Il testo è cambiato. La preghiamo di rileggerlo.',
  'consent.continue': 'Continua',
  'consent.decline': 'Non acconsento',
  'declined.title': 'Non è stata scattata nessuna foto',
  'declined.body':
    'Non possiamo eseguire la verifica senza il suo consenso. Chieda a {business} se c’è un altro modo.',

  'document.title': 'Quale documento vuole usare?',
  'document.body': 'Usi l’originale, non una copia o un’immagine su uno schermo.',
  'document.step_up': 'Il selfie non è bastato a confermare la sua età. Un documento toglierà ogni dubbio.',
  'document.passport': 'Passaporto',
  'document.id_card': 'Carta d’identità',
  'document.driver_license': 'Patente di guida',
  'document.residence_permit': 'Permesso di soggiorno',
  'document.wallet': 'Usa un’identità digitale',
  'document.in_wallet': 'Dal wallet del suo telefono',
  'document.one_page': 'La pagina con la sua foto',
  'document.two_sides': 'Fronte e retro',

  'photo.passport': 'Passaporto: pagina con foto',
  'photo.document_front': 'Fronte del documento',
  'photo.document_back': 'Retro del documento',
  'photo.selfie': 'Il suo selfie',
  'photo.proof_of_address': 'Prova di residenza',
  'photo.motion': 'Movimento della testa',

  'camera.title_back': 'Ora giri il documento',
  'camera.title_selfie': 'Scatti un selfie',
  'camera.starting': 'Se richiesto, autorizzi la fotocamera',
  'camera.view': 'Immagine dal vivo della fotocamera',
  'camera.shutter': 'Scatta la foto',
  'camera.torch': 'Torcia',
  'camera.switch': 'Cambia fotocamera',
  'camera.change_document': 'Cambia documento',

  'hint.place_document': 'Inquadri il documento',
  'hint.place_face': 'Metta il viso nell’ovale',
  'hint.turn_over': 'Lo giri e mostri il retro',
  'hint.too_dark': 'Troppo buio. Cerchi più luce',
  'hint.glare': 'Lo inclini per evitare riflessi',
  'hint.blurry': 'Foto sfocata. Non si muova',
  'hint.closer': 'Si avvicini',
  'hint.further': 'Si allontani',
  'hint.centre_face': 'Centri il viso',
  'hint.one_person': 'Solo una persona',
  'hint.hold_still': 'Non si muova…',

  'turn.title': 'Segua la freccia con il naso',
  'turn.start': 'Inizia',
  'turn.ahead': 'Guardi la fotocamera',
  'turn.left': 'Giri la testa a sinistra',
  'turn.right': 'Giri la testa a destra',
  'turn.up': 'Alzi la testa',
  'turn.down': 'Abbassi la testa',
  'turn.back': 'Bene. Ora torni al centro',
  'turn.again': 'Ricominciamo. Guardi la fotocamera',
  'turn.used_up': 'Proseguiamo senza questo passaggio',
  'turn.too_slow': 'Tempo scaduto. Ricominci quando vuole',
  'turn.cannot': 'Non posso muovere la testa',

  'proof.title': 'Aggiunga una prova di residenza',
  'proof.body': 'Usi una bolletta, un estratto conto o una lettera del fisco o del comune.',
  'proof.shows': 'Riporta il suo nome e il suo indirizzo',
  'proof.recent': 'Non ha più di {days}',
  'proof.formats': 'Una foto della pagina intera o un PDF di massimo {pages} pagine.',
  'proof.take_photo': 'Scatta una foto',
  'proof.title_file': 'Inviare questo file?',
  'proof.use_file': 'Usa questo file',
  'proof.title_again': 'Riproviamo',
  'proof.title_old': 'Questo documento è troppo vecchio',
  'proof.title_locked': 'Questo PDF è protetto',
  'proof.unsupported': 'Non possiamo aprire questo file. Usi un PDF o una foto.',

  'preview.title_document': 'Si legge ogni riga?',
  'preview.title_selfie': 'Il viso si vede bene?',
  'preview.use': 'Usa questa foto',
  'preview.retake': 'Ripeti',
  'preview.no_picture': 'Questo browser non può mostrare il file, ma noi possiamo leggerlo.',

  'fault.denied.title': 'Autorizzi la fotocamera per continuare',
  'fault.denied.body': 'La fotocamera è bloccata per questa pagina. Per autorizzarla:',
  'fault.steps.safari_ios':
    'Tocchi il menu della pagina nella barra degli indirizzi, poi “Impostazioni sito web”. Imposti “Fotocamera” su “Consenti”.',
  'fault.steps.app_ios':
    'Apra l’app Impostazioni, cerchi questo browser nell’elenco delle app e attivi “Fotocamera”.',
  'fault.steps.chrome_android':
    'Tocchi l’icona accanto all’indirizzo, poi “Autorizzazioni”. Attivi “Fotocamera”.',
  'fault.steps.samsung':
    'Apra il menu, poi “Impostazioni”, “Siti e download”, “Autorizzazioni sito”. Consenta “Fotocamera” per questo sito.',
  'fault.steps.chrome':
    'Faccia clic sull’icona accanto all’indirizzo e attivi “Fotocamera” (o “Videocamera”).',
  'fault.steps.firefox':
    'Selezioni la fotocamera barrata o il lucchetto nella barra degli indirizzi e rimuova il blocco.',
  'fault.steps.safari':
    'Nel menu Safari, scelga “Impostazioni per questo sito web”. Imposti “Fotocamera” su “Consenti”.',
  'fault.steps.system':
    'Apra le impostazioni sulla privacy del dispositivo e consenta a questo browser di usare la fotocamera.',
  'fault.steps.then': 'Poi torni qui e riprovi.',
  'fault.busy.title': 'La fotocamera non si è avviata',
  'fault.busy.body':
    'Forse la sta usando un’altra app. Chiuda eventuali videochiamate o app fotocamera e riprovi.',
  'fault.not_found.title': 'Nessuna fotocamera trovata',
  'fault.not_found.body': 'Colleghi una fotocamera o continui su un dispositivo che ne ha una.',
  'fault.unsupported.title': 'Questa app non può usare la fotocamera',
  'fault.unsupported.body':
    'Apra la verifica in un browser come Safari o Chrome. I passaggi completati restano salvati.',
  'fault.insecure.title': 'Questa connessione non è sicura',
  'fault.insecure.body':
    'I browser consentono la fotocamera solo tramite HTTPS. La preghiamo di avvisare {business}.',
  'fault.frame.title': 'Questo sito non dà accesso alla fotocamera',
  'fault.frame.body':
    'La pagina che contiene la verifica non permette di usare la fotocamera. Funzionerà in una scheda a parte.',
  'fault.policy.title': 'La fotocamera è disattivata per questo sito',
  'fault.policy.body':
    'Dipende da un’impostazione del sito, non dalle sue. La preghiamo di avvisare {business}.',
  'fault.get_link': 'Ottieni un link per il browser',

  'handoff.title': 'Continui sul telefono',
  'handoff.body':
    'Inquadri questo codice con la fotocamera del telefono. Lasci aperta questa pagina: mostrerà l’avanzamento.',
  'handoff.title_choose': 'Scelga una fotocamera',
  'handoff.title_link': 'Continui altrove',
  'handoff.body_link':
    'Inquadri il codice con un altro dispositivo o copi il link in un browser. I passaggi completati restano salvati.',
  'handoff.qr': 'Codice QR con il suo link',
  'handoff.link': 'Il suo link',
  'handoff.copy': 'Copia link',
  'handoff.copied': 'Link copiato',
  'handoff.new_tab': 'Apri in una nuova scheda',
  'handoff.use_this_camera': 'Usa questa fotocamera',
  'handoff.unreachable_title': 'Un telefono non può aprire questo link',
  'handoff.unreachable_body':
    'Questo server è su localhost o non ha HTTPS. Per usare un telefono, avvii il server con:',
  'handoff.email': 'Oppure riceva il link via email',
  'handoff.email_send': 'Invia',
  'handoff.email_sent': 'Inviata. Apra l’email sull’altro dispositivo.',
  'handoff.email_refused': 'Non è stato possibile inviare l’email a questo indirizzo. Usi invece il link.',
  'following.title': 'Prosegua sull’altro dispositivo',
  'following.body': 'Lasci aperta questa pagina. L’esito apparirà qui.',
  'following.waiting': 'In attesa',
  'following.received': 'Ricevuto',
  'following.retake': 'Da rifare',
  'following.take_back': 'Continua qui',

  'sending.title': 'Invio delle foto',
  'sending.progress': 'Avanzamento dell’invio',
  'checking.title': 'Verifica in corso',
  'checking.body': 'Di solito bastano pochi secondi. Lasci aperta questa pagina.',

  'fix.title': 'Rifacciamo questa foto',
  'fix.title_several': 'Rifacciamo queste foto',
  'fix.title_expired': 'Questo documento è scaduto',
  'fix.free': 'Non conta come tentativo.',
  'fix.retake': 'Ripeti la foto',
  'fix.keep_photo': 'Continua con questa foto',
  'fix.other_document': 'Usa un altro documento',
  'fix.no_other_document': 'Non ho altri documenti',

  'problem.blurry': 'La foto è sfocata. Tenga ferma la fotocamera e attenda la messa a fuoco.',
  'problem.too_dark': 'La foto è troppo scura. Si sposti in un punto più luminoso.',
  'problem.too_bright': 'La foto è troppo chiara. Eviti la luce diretta.',
  'problem.glare': 'Un riflesso copre una parte del documento. Lo inclini un po’ per evitare la luce.',
  'problem.no_face': 'Non abbiamo visto nessun viso. Guardi dritto nella fotocamera.',
  'problem.several_faces': 'Nella foto c’è più di una persona. Deve comparire solo lei.',
  'problem.face_too_small': 'Il viso è troppo lontano. Si avvicini fino a riempire l’ovale.',
  'problem.face_too_close': 'Il viso è troppo vicino. Allontani la fotocamera.',
  'problem.face_covered':
    'Il naso o la bocca sono coperti. Tolga mascherina o sciarpa. Può tenere il copricapo.',
  'problem.sunglasses':
    'Non vediamo i suoi occhi. Tolga gli occhiali da sole. Può tenere gli occhiali da vista.',
  'problem.face_lost':
    'Abbiamo perso di vista il suo viso. Lo tenga nell’ovale, con una buona luce. Basta un piccolo movimento.',
  'problem.no_document': 'Non abbiamo visto nessun documento. Lo inquadri per intero.',
  'problem.document_too_small': 'Il documento è troppo lontano. Si avvicini fino a riempire la cornice.',
  'problem.document_unreadable':
    'Non siamo riusciti a leggere il documento. Lo appoggi in piano, con i quattro angoli nella cornice.',
  'problem.field_hidden': 'Una parte del testo è coperta. Eviti dita e riflessi sul documento.',
  'problem.document_copy': 'Sembra una fotocopia. Fotografi il documento originale, a colori.',
  'problem.no_portrait':
    'Non abbiamo visto la sua foto sul documento. Mostri il lato con la foto, senza coprirla.',
  'problem.same_side': 'Le due foto mostrano lo stesso lato. Giri il documento.',
  'problem.wrong_document_type':
    'Non è il tipo di documento che ha scelto. Cambi la scelta o usi quel documento.',
  'problem.country_not_accepted': '{business} non accetta documenti di questo Paese. Usi un altro documento.',
  'problem.document_expired': 'La data di scadenza è passata, quindi non possiamo accettarlo.',
  'problem.proof_unreadable':
    'Non siamo riusciti a leggerlo. Usi il PDF originale o una foto nitida della pagina intera.',
  'problem.proof_too_old': 'Usi una bolletta, un estratto conto o una lettera che non abbia più di {days}.',
  'problem.proof_undated':
    'Non abbiamo trovato una data. Usi la pagina con il suo nome, l’indirizzo e la data.',
  'problem.not_live':
    'Non abbiamo potuto confermare che la foto sia stata scattata dal vivo. Guardi la fotocamera con luce uniforme e il braccio teso.',
  'problem.turn_not_seen':
    'Non siamo riusciti a seguire i movimenti. Segua la freccia un movimento alla volta e torni ogni volta al centro.',
  'problem.moved_too_fast': 'Troppo veloce per la fotocamera. Si muova lentamente e senza scatti.',
  'problem.motion_not_live':
    'Non abbiamo potuto confermare che la ripresa fosse dal vivo. Tenga ferma la fotocamera e muova solo la testa.',
  'problem.motion_other_face':
    'Non siamo riusciti ad associarlo al suo selfie. Non deve esserci nessun altro e nulla deve coprirle il viso.',
  'problem.motion_poor_light':
    'L’immagine non era abbastanza chiara. Pulisca l’obiettivo e si metta di fronte alla luce, senza finestre o lampade alle spalle.',
  'problem.processing_error': 'Si è verificato un problema da parte nostra. Ci scusiamo.',
  'problem.file_too_large': 'Il file è troppo grande. Ne usi uno inferiore a 30 MB.',
  'problem.unsupported_media': 'Non possiamo aprire questo file. Usi una foto JPEG, PNG, WebP, AVIF o HEIC.',
  'problem.pdf_locked':
    'Richiede una password. Usi una copia senza password o uno screenshot della prima pagina.',
  'problem.too_many_pages':
    'Ha più di {pages} pagine. Invii solo la pagina con il suo nome e il suo indirizzo.',
  'problem.image_too_small': 'L’immagine è troppo piccola per essere letta. Ne usi una più grande.',

  'outcome.approved.title': 'Verifica riuscita',
  'outcome.approved.body': 'Grazie. {business} ha ricevuto l’esito.',
  'outcome.review.title': 'Abbiamo ricevuto le sue foto',
  'outcome.review.body': '{business} le esaminerà più attentamente. Non deve fare altro.',
  'outcome.declined.title': 'La verifica non è riuscita',
  'outcome.declined.body': 'Se pensa che sia un errore, contatti {business}.',
  'outcome.document_expired': 'Il suo documento è scaduto.',
  'outcome.age_under_minimum': 'Deve avere almeno {age} anni.',
  'outcome.max_attempts_exceeded': 'I tentativi sono esauriti.',
  'outcome.failed.title': 'Si è verificato un problema da parte nostra',
  'outcome.failed.body': 'Non dipende da lei. Chieda un nuovo link a {business}.',
  'outcome.earlier': 'Questa verifica è già conclusa.',
  'outcome.close_page': 'Può chiudere questa pagina.',
  'outcome.first_device': 'Può tornare dove ha iniziato.',
  'outcome.redirecting': 'Tra pochi secondi tornerà alla pagina di partenza.',
  'outcome.stay': 'Resta su questa pagina',

  'closed.expired.title': 'Questo link è scaduto',
  'closed.expired.body': 'Per la sua sicurezza, i link durano poco. Ne chieda uno nuovo a {business}.',
  'closed.revoked.title': 'Questa verifica è stata annullata',
  'closed.revoked.body':
    '{business} ha revocato questo link. Contatti l’azienda se ha ancora bisogno della verifica.',
  'closed.in_use.title': 'Questo link è già in uso altrove',
  'closed.in_use.body': 'Continui nel browser in cui ha iniziato o chieda un nuovo link a {business}.',
  'closed.finished.title': 'Questa verifica è già conclusa',
  'closed.finished.body': '{business} ha ricevuto l’esito. Qui non c’è altro da fare.',
  'closed.invalid.title': 'Questo link non funziona',
  'closed.invalid.body': 'Controlli di averlo copiato per intero o ne chieda uno nuovo.',
  'closed.erased.title': 'Le sue foto e i suoi dati sono stati eliminati',
  'closed.erased.body': 'Se ha ancora bisogno della verifica, chieda un nuovo link a {business}.',
  'closed.withdrawn.title': 'Il tuo consenso è stato revocato',
  'closed.withdrawn.body':
    'Le tue foto e i tuoi dati vengono eliminati, a meno che la legge o la prevenzione delle frodi non impongano a {business} di conservarli.',
  'closed.too_many.title': 'Troppe foto per una sola verifica',
  'closed.too_many.body': 'Chieda a {business} di avviarne una nuova.',

  'withdraw.open': 'Revoca il consenso',
  'withdraw.title': 'Vuole revocare il consenso?',
  'withdraw.body':
    'La verifica verrà interrotta e le foto e i dati che ha inviato saranno eliminati. L’operazione non si può annullare.',
  'withdraw.body_kept':
    'La verifica termina e non si può tornare indietro. Le tue foto e i tuoi dati vengono eliminati, a meno che la legge o la prevenzione delle frodi non impongano a {business} di conservarli.',
  'withdraw.confirm': 'Revoca ed elimina',

  'email.body': 'Apra questo link su un telefono o su un computer con fotocamera.',
  'email.expiry': 'Il link è solo per lei ed è valido fino al giorno {time}.',
  'email.ignore': 'Se non aspettava questa email, può ignorarla.',
};
