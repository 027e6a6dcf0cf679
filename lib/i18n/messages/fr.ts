import type { Messages } from '../translate';

// Machine-translated from en.ts.
export const messages: Messages = {
  'page.title': 'Vérification pour {business}',
  'page.language': 'Langue',
  'page.loading': 'Chargement…',
  'page.step': 'Étape {step} sur {steps}',
  'page.attempts': {
    one: '{count} essai restant',
    many: '{count} d’essais restants',
    other: '{count} essais restants',
  },
  'page.offline': 'Pas de connexion. Nous reprendrons dès son retour.',
  'page.failed': 'Cela n’a pas fonctionné. Vérifiez votre connexion et réessayez.',
  'page.no_script': 'Activez JavaScript pour continuer.',

  'action.back': 'Retour',
  'action.close': 'Fermer',
  'action.retry': 'Réessayer',
  'action.other_device': 'Continuer sur un autre appareil',
  'action.choose_file': 'Choisir un fichier',
  'action.return': 'Retourner sur {business}',

  'consent.title_identity': '{business} vous demande de confirmer votre identité',
  'consent.title_age': '{business} vous demande de prouver que vous avez {age} ans ou plus',
  'consent.title_address': '{business} vous demande de confirmer votre adresse',
  'consent.take_both':
    'Vous allez photographier votre pièce d’identité et votre visage. Cela prend environ une minute.',
  'consent.take_document': 'Vous allez photographier votre pièce d’identité. Cela prend environ une minute.',
  'consent.take_selfie':
    'Vous allez prendre un selfie. S’il ne suffit pas, nous vous demanderons une pièce d’identité.',
  'consent.take_selfie_only': 'Vous allez prendre un selfie. Cela prend quelques secondes.',
  'consent.take_clip':
    'Nous vous filmons aussi quelques secondes, sans le son, pendant que vous bougez la tête.',
  'consent.take_proof':
    'Préparez une facture ou un relevé bancaire récent, sur papier ou en PDF, pour justifier votre adresse.',
  'consent.take_wallet': 'Vous partagerez des informations d’une identité numérique de votre portefeuille.',
  'consent.or_wallet': 'Vous pouvez aussi utiliser une identité numérique.',
  'consent.private': 'Vos photos sont vérifiées directement par {business}, sans être transmises à un tiers.',
  'consent.kept': {
    one: 'Vos photos et vos données sont supprimées {count} jour après la fin de la vérification.',
    many: 'Vos photos et vos données sont supprimées {count} de jours après la fin de la vérification.',
    other: 'Vos photos et vos données sont supprimées {count} jours après la fin de la vérification.',
  },
  'consent.kept_age': {
    one: 'Vos photos sont supprimées dès qu’une décision est prise, ou sous {count} jour si vous ne terminez pas.',
    many: 'Vos photos sont supprimées dès qu’une décision est prise, ou sous {count} de jours si vous ne terminez pas.',
    other:
      'Vos photos sont supprimées dès qu’une décision est prise, ou sous {count} jours si vous ne terminez pas.',
  },
  'consent.may_be_kept':
    '{business} peut les conserver plus longtemps si la loi ou la prévention de la fraude l’exige.',
  'consent.monitor':
    'Ensuite, {business} conserve votre nom et votre date de naissance pour les comparer aux listes de sanctions et listes similaires, jusqu’à ce que vous lui demandiez d’arrêter.',
  'consent.text':
    '{business} peut traiter les photos que j’envoie, y compris les mesures biométriques de mon visage, pour vérifier mon identité ou mon âge et pour prévenir la fraude. Les vérifications sont automatiques et son personnel peut les réexaminer. Je peux retirer mon consentement en contactant {business}.',
  'consent.agree': 'J’ai lu ce texte et je l’accepte',
  'consent.tick_first': 'Cochez la case pour continuer.',
  'consent.changed': 'Le texte a changé. Veuillez le relire.',
  'consent.continue': 'Continuer',
  'consent.decline': 'Je refuse',
  'declined.title': 'Aucune photo n’a été prise',
  'declined.body':
    'Nous ne pouvons pas faire cette vérification sans votre consentement. Demandez à {business} s’il existe un autre moyen.',

  'document.title': 'Quel document allez-vous utiliser ?',
  'document.body': 'Utilisez l’original, pas une copie ni une image sur un écran.',
  'document.step_up': 'Le selfie n’a pas suffi à confirmer votre âge. Un document permettra de le vérifier.',
  'document.passport': 'Passeport',
  'document.id_card': 'Carte d’identité',
  'document.driver_license': 'Permis de conduire',
  'document.residence_permit': 'Titre de séjour',
  'document.wallet': 'Utiliser une identité numérique',
  'document.in_wallet': 'Depuis le portefeuille de votre téléphone',
  'document.one_page': 'La page avec votre photo',
  'document.two_sides': 'Recto et verso',

  'photo.passport': 'Page photo du passeport',
  'photo.document_front': 'Recto de votre carte',
  'photo.document_back': 'Verso de votre carte',
  'photo.selfie': 'Votre selfie',
  'photo.proof_of_address': 'Justificatif de domicile',
  'photo.motion': 'Mouvements de la tête',

  'camera.title_back': 'Retournez la carte',
  'camera.title_selfie': 'Prenez un selfie',
  'camera.starting': 'Autorisez la caméra si demandé',
  'camera.view': 'Image de la caméra en direct',
  'camera.shutter': 'Prendre la photo',
  'camera.torch': 'Lampe',
  'camera.switch': 'Changer de caméra',
  'camera.change_document': 'Changer de document',

  'hint.place_document': 'Cadrez le document',
  'hint.place_face': 'Placez le visage dans l’ovale',
  'hint.turn_over': 'Montrez le verso',
  'hint.too_dark': 'Trop sombre. Plus de lumière',
  'hint.glare': 'Inclinez pour éviter le reflet',
  'hint.blurry': 'Image floue. Ne bougez pas',
  'hint.closer': 'Rapprochez-vous',
  'hint.further': 'Éloignez-vous',
  'hint.centre_face': 'Centrez votre visage',
  'hint.one_person': 'Une seule personne',
  'hint.hold_still': 'Ne bougez plus…',

  'turn.title': 'Suivez la flèche avec le nez',
  'turn.start': 'Commencer',
  'turn.ahead': 'Regardez la caméra',
  'turn.left': 'Tournez la tête à gauche',
  'turn.right': 'Tournez la tête à droite',
  'turn.up': 'Levez la tête',
  'turn.down': 'Baissez la tête',
  'turn.back': 'Bien. Revenez au centre',
  'turn.again': 'Recommençons. Regardez la caméra',
  'turn.used_up': 'Continuons sans cette étape',
  'turn.too_slow': 'Temps écoulé. Reprenez à votre rythme',
  'turn.cannot': 'Je ne peux pas bouger la tête',

  'proof.title': 'Ajoutez un justificatif de domicile',
  'proof.body':
    'Utilisez une facture d’énergie, d’eau ou de téléphone, un relevé bancaire, ou un courrier des impôts ou de la mairie.',
  'proof.shows': 'Il indique votre nom et votre adresse',
  'proof.recent': 'Il date de {days} au plus',
  'proof.formats': 'Une photo de la page entière, ou un PDF de {pages} pages au plus.',
  'proof.take_photo': 'Prendre une photo',
  'proof.title_file': 'Envoyer ce fichier ?',
  'proof.use_file': 'Utiliser ce fichier',
  'proof.title_again': 'Essayons à nouveau',
  'proof.title_old': 'Ce document est trop ancien',
  'proof.title_locked': 'Ce PDF est verrouillé',
  'proof.unsupported': 'Nous ne pouvons pas ouvrir ce fichier. Utilisez un PDF ou une photo.',

  'preview.title_document': 'Tout est bien lisible ?',
  'preview.title_selfie': 'Votre visage est-il net ?',
  'preview.use': 'Utiliser la photo',
  'preview.retake': 'Reprendre',
  'preview.no_picture': 'Ce navigateur ne peut pas afficher le fichier, mais nous pouvons le lire.',

  'fault.denied.title': 'Autorisez la caméra pour continuer',
  'fault.denied.body': 'La caméra est bloquée pour cette page. Pour l’autoriser :',
  'fault.steps.safari_ios':
    'Touchez le menu de la page dans la barre d’adresse, puis « Réglages du site web ». Réglez « Appareil photo » sur « Autoriser ».',
  'fault.steps.app_ios':
    'Ouvrez l’app Réglages, cherchez ce navigateur dans la liste des apps et activez « Appareil photo ».',
  'fault.steps.chrome_android':
    'Appuyez sur l’icône à côté de l’adresse, puis sur « Autorisations ». Activez « Caméra » (ou « Appareil photo »).',
  'fault.steps.samsung':
    'Ouvrez le menu, puis « Paramètres », « Sites et téléchargements », « Autorisations des sites ». Autorisez « Appareil photo » pour ce site.',
  'fault.steps.chrome': 'Cliquez sur l’icône à côté de l’adresse et activez « Caméra ».',
  'fault.steps.firefox':
    'Sélectionnez la caméra barrée ou le cadenas dans la barre d’adresse, puis annulez le blocage.',
  'fault.steps.safari':
    'Dans le menu Safari, choisissez « Réglages pour ce site web ». Réglez « Caméra » sur « Autoriser ».',
  'fault.steps.system':
    'Ouvrez les réglages de confidentialité de votre appareil et autorisez ce navigateur à utiliser la caméra.',
  'fault.steps.then': 'Revenez ensuite ici et réessayez.',
  'fault.busy.title': 'La caméra n’a pas démarré',
  'fault.busy.body':
    'Une autre application l’utilise peut-être. Fermez tout appel vidéo ou application photo, puis réessayez.',
  'fault.not_found.title': 'Aucune caméra détectée',
  'fault.not_found.body': 'Branchez une caméra ou continuez sur un appareil qui en a une.',
  'fault.unsupported.title': 'Cette application ne peut pas utiliser la caméra',
  'fault.unsupported.body':
    'Ouvrez la vérification dans un navigateur comme Safari ou Chrome. Votre progression est conservée.',
  'fault.insecure.title': 'Cette connexion n’est pas sécurisée',
  'fault.insecure.body': 'Les navigateurs n’autorisent la caméra qu’en HTTPS. Veuillez prévenir {business}.',
  'fault.frame.title': 'Ce site ne donne pas accès à la caméra',
  'fault.frame.body':
    'La page qui contient cette vérification l’empêche d’utiliser la caméra. Cela fonctionnera dans un onglet séparé.',
  'fault.policy.title': 'La caméra est désactivée pour ce site',
  'fault.policy.body': 'Le blocage vient d’un réglage du site, pas des vôtres. Veuillez prévenir {business}.',
  'fault.get_link': 'Obtenir un lien pour le navigateur',

  'handoff.title': 'Continuez sur votre téléphone',
  'handoff.body':
    'Visez ce code avec l’appareil photo de votre téléphone. Gardez cette page ouverte : elle suit votre progression.',
  'handoff.title_choose': 'Choisissez une caméra',
  'handoff.title_link': 'Continuez ailleurs',
  'handoff.body_link':
    'Scannez le code avec un autre appareil ou copiez le lien dans un navigateur. Votre progression est conservée.',
  'handoff.qr': 'Code QR contenant votre lien',
  'handoff.link': 'Votre lien',
  'handoff.copy': 'Copier le lien',
  'handoff.copied': 'Lien copié',
  'handoff.new_tab': 'Ouvrir dans un nouvel onglet',
  'handoff.use_this_camera': 'Utiliser cette caméra',
  'handoff.unreachable_title': 'Un téléphone ne peut pas ouvrir ce lien',
  'handoff.unreachable_body':
    'Ce serveur est sur localhost ou n’a pas de HTTPS. Pour utiliser un téléphone, lancez le serveur avec :',
  'handoff.email': 'Ou recevez le lien par e-mail',
  'handoff.email_send': 'Envoyer',
  'handoff.email_sent': 'Envoyé. Ouvrez l’e-mail sur votre autre appareil.',
  'handoff.email_refused': 'L’envoi à cette adresse n’a pas été possible. Utilisez plutôt le lien.',
  'following.title': 'Poursuivez sur l’autre appareil',
  'following.body': 'Gardez cette page ouverte. Le résultat s’affichera ici.',
  'following.waiting': 'En attente',
  'following.received': 'Bien reçu',
  'following.retake': 'À refaire',
  'following.take_back': 'Continuer plutôt ici',

  'sending.title': 'Envoi de vos photos',
  'sending.progress': 'Progression de l’envoi',
  'checking.title': 'Vérification en cours',
  'checking.body': 'Cela prend en général quelques secondes. Gardez cette page ouverte.',

  'fix.title': 'Reprenons cette photo',
  'fix.title_several': 'Reprenons ces photos',
  'fix.title_expired': 'Ce document a expiré',
  'fix.free': 'Cela ne compte pas comme un essai.',
  'fix.retake': 'Reprendre la photo',
  'fix.keep_photo': 'Continuer avec cette photo',
  'fix.other_document': 'Utiliser un autre document',
  'fix.no_other_document': 'Je n’ai pas d’autre document',

  'problem.blurry': 'La photo est floue. Tenez l’appareil immobile et laissez-le faire la mise au point.',
  'problem.too_dark': 'La photo est trop sombre. Placez-vous dans un endroit mieux éclairé.',
  'problem.too_bright': 'La photo est trop claire. Évitez la lumière directe.',
  'problem.glare': 'Un reflet masque une partie du document. Inclinez-le un peu pour éviter la lumière.',
  'problem.no_face': 'Nous n’avons pas vu de visage. Regardez droit vers la caméra.',
  'problem.several_faces':
    'Il y a plusieurs personnes sur la photo. Personne d’autre que vous ne doit y figurer.',
  'problem.face_too_small': 'Votre visage est trop loin. Rapprochez-vous pour remplir l’ovale.',
  'problem.face_too_close': 'Votre visage est trop près. Éloignez l’appareil.',
  'problem.face_covered':
    'Votre nez ou votre bouche sont couverts. Retirez tout masque ou écharpe. Vous pouvez garder un couvre-chef.',
  'problem.sunglasses':
    'Nous ne voyons pas vos yeux. Retirez vos lunettes de soleil. Vous pouvez garder des lunettes de vue.',
  'problem.face_lost':
    'Nous avons perdu votre visage de vue. Gardez-le dans l’ovale, bien éclairé. Un petit mouvement suffit.',
  'problem.no_document': 'Nous n’avons pas vu de document. Placez-le en entier dans le cadre.',
  'problem.document_too_small': 'Le document est trop loin. Rapprochez-vous pour remplir le cadre.',
  'problem.document_unreadable':
    'Nous n’avons pas pu lire le document. Posez-le à plat, avec les quatre coins dans le cadre.',
  'problem.field_hidden':
    'Une partie du texte est masquée. Évitez les doigts et les reflets sur le document.',
  'problem.document_copy': 'Cela ressemble à une photocopie. Photographiez le document original, en couleur.',
  'problem.no_portrait':
    'Nous n’avons pas vu votre photo sur le document. Montrez le côté où elle figure, sans la cacher.',
  'problem.same_side': 'Les deux photos montrent le même côté. Retournez la carte.',
  'problem.wrong_document_type':
    'Ce n’est pas le type de document choisi. Modifiez votre choix ou utilisez le document prévu.',
  'problem.country_not_accepted':
    '{business} n’accepte pas les documents de ce pays. Utilisez un autre document.',
  'problem.document_expired': 'Sa date de validité est dépassée, nous ne pouvons donc pas l’accepter.',
  'problem.proof_unreadable':
    'Nous n’avons pas pu le lire. Utilisez le PDF d’origine ou une photo nette de la page entière.',
  'problem.proof_too_old': 'Utilisez une facture, un relevé ou un courrier datant de {days} au plus.',
  'problem.proof_undated':
    'Nous n’y avons pas trouvé de date. Utilisez la page avec votre nom, votre adresse et la date.',
  'problem.not_live':
    'Nous n’avons pas pu confirmer que la photo a été prise en direct. Faites face à la caméra, bras tendu, sous une lumière uniforme.',
  'problem.turn_not_seen':
    'Nous n’avons pas pu suivre les mouvements. Suivez la flèche, un mouvement à la fois, et revenez au centre après chacun.',
  'problem.moved_too_fast': 'C’était trop rapide pour la caméra. Bougez lentement et sans à-coups.',
  'problem.motion_not_live':
    'Nous n’avons pas pu confirmer que l’enregistrement était en direct. Gardez la caméra immobile et ne bougez que la tête.',
  'problem.motion_other_face':
    'Nous n’avons pas pu faire le lien avec votre selfie. Personne d’autre ne doit être à l’image, et rien ne doit cacher votre visage.',
  'problem.motion_poor_light':
    'L’image n’était pas assez nette. Essuyez l’objectif et placez-vous face à la lumière, sans fenêtre ni lampe derrière vous.',
  'problem.processing_error': 'Un problème est survenu de notre côté. Veuillez nous en excuser.',
  'problem.file_too_large': 'Le fichier est trop volumineux. Choisissez-en un de moins de 30 Mo.',
  'problem.unsupported_media':
    'Nous ne pouvons pas ouvrir ce fichier. Utilisez une photo JPEG, PNG, WebP, AVIF ou HEIC.',
  'problem.pdf_locked':
    'Il demande un mot de passe. Utilisez une copie sans mot de passe ou une capture de la première page.',
  'problem.too_many_pages':
    'Il compte plus de {pages} pages. Envoyez seulement la page avec votre nom et votre adresse.',
  'problem.image_too_small': 'L’image est trop petite pour être lue. Utilisez-en une plus grande.',

  'outcome.approved.title': 'Vérification réussie',
  'outcome.approved.body': 'Merci. {business} a reçu le résultat.',
  'outcome.review.title': 'Nous avons bien reçu vos photos',
  'outcome.review.body': '{business} va les examiner de plus près. Vous n’avez plus rien à faire.',
  'outcome.declined.title': 'La vérification n’a pas abouti',
  'outcome.declined.body': 'Si vous pensez qu’il s’agit d’une erreur, contactez {business}.',
  'outcome.document_expired': 'Votre document a expiré.',
  'outcome.age_under_minimum': 'Vous devez avoir {age} ans ou plus.',
  'outcome.max_attempts_exceeded': 'Il ne reste plus d’essai.',
  'outcome.failed.title': 'Un problème est survenu de notre côté',
  'outcome.failed.body': 'Vous n’y êtes pour rien. Demandez un nouveau lien à {business}.',
  'outcome.earlier': 'Cette vérification est déjà terminée.',
  'outcome.close_page': 'Vous pouvez fermer cette page.',
  'outcome.first_device': 'Vous pouvez retourner là où vous avez commencé.',
  'outcome.redirecting': 'Nous vous redirigeons dans quelques secondes.',
  'outcome.stay': 'Rester sur cette page',

  'closed.expired.title': 'Ce lien a expiré',
  'closed.expired.body':
    'Pour votre sécurité, les liens sont valables peu de temps. Demandez-en un nouveau à {business}.',
  'closed.revoked.title': 'Cette vérification a été annulée',
  'closed.revoked.body':
    '{business} a désactivé ce lien. Contactez cette entreprise si vous avez encore besoin d’une vérification.',
  'closed.in_use.title': 'Ce lien est déjà utilisé ailleurs',
  'closed.in_use.body':
    'Continuez dans le navigateur où vous avez commencé, ou demandez un nouveau lien à {business}.',
  'closed.finished.title': 'Cette vérification est déjà terminée',
  'closed.finished.body': '{business} a reçu le résultat. Il n’y a plus rien à faire ici.',
  'closed.invalid.title': 'Ce lien ne fonctionne pas',
  'closed.invalid.body': 'Vérifiez que vous l’avez copié en entier, ou demandez-en un nouveau.',
  'closed.erased.title': 'Vos photos et vos données ont été supprimées',
  'closed.erased.body':
    'Si vous avez encore besoin d’une vérification, demandez un nouveau lien à {business}.',
  'closed.withdrawn.title': 'Votre consentement est retiré',
  'closed.withdrawn.body':
    'Vos photos et informations sont supprimées, sauf si la loi ou la prévention de la fraude oblige {business} à les conserver.',
  'closed.too_many.title': 'Trop de photos pour une seule vérification',
  'closed.too_many.body': 'Demandez à {business} d’en lancer une nouvelle.',

  'withdraw.open': 'Retirer le consentement',
  'withdraw.title': 'Retirer votre consentement ?',
  'withdraw.body':
    'Cela met fin à la vérification et supprime les photos et les données que vous avez envoyées. Cette action est irréversible.',
  'withdraw.body_kept':
    'Cela met fin à la vérification, sans retour possible. Vos photos et informations sont supprimées, sauf si la loi ou la prévention de la fraude oblige {business} à les conserver.',
  'withdraw.confirm': 'Retirer et supprimer',

  'email.body': 'Ouvrez ce lien sur un téléphone ou sur un ordinateur équipé d’une caméra.',
  'email.expiry': 'Ce lien est strictement personnel et reste valable jusqu’au {time}.',
  'email.ignore': 'Si vous n’attendiez pas cet e-mail, vous pouvez l’ignorer.',
};
