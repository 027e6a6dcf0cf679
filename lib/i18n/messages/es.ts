import type { Messages } from '../translate';

// Machine-translated from en.ts.
export const messages: Messages = {
  'page.title': 'Verificación para {business}',
  'page.language': 'Idioma',
  'page.loading': 'Cargando…',
  'page.step': 'Paso {step} de {steps}',
  'page.attempts': {
    one: 'Queda {count} intento',
    many: 'Quedan {count} de intentos',
    other: 'Quedan {count} intentos',
  },
  'page.offline': 'Sin conexión. Continuaremos en cuanto vuelva.',
  'page.failed': 'No ha funcionado. Revise su conexión e inténtelo de nuevo.',
  'page.no_script': 'Active JavaScript para continuar.',

  'action.back': 'Atrás',
  'action.close': 'Cerrar',
  'action.retry': 'Reintentar',
  'action.other_device': 'Continuar en otro dispositivo',
  'action.choose_file': 'Elegir archivo',
  'action.return': 'Volver a {business}',

  'consent.title_identity': '{business} le pide que verifique su identidad',
  'consent.title_age': '{business} le pide que demuestre que tiene {age} años o más',
  'consent.title_address': '{business} le pide que confirme su dirección',
  'consent.take_both':
    'Va a fotografiar su documento de identidad y su cara. Se tarda alrededor de un minuto.',
  'consent.take_document': 'Va a fotografiar su documento de identidad. Se tarda alrededor de un minuto.',
  'consent.take_selfie':
    'Va a hacerse un selfi. Si no es suficiente, le pediremos un documento de identidad.',
  'consent.take_selfie_only': 'Va a hacerse un selfi. Se tarda unos segundos.',
  'consent.take_clip': 'También grabaremos unos segundos, sin sonido, mientras mueve la cabeza.',
  'consent.take_proof':
    'Tenga a mano una factura o un extracto bancario reciente, en papel o en PDF, para acreditar su dirección.',
  'consent.take_wallet': 'Compartirá datos de una identidad digital de su cartera.',
  'consent.or_wallet': 'También puede usar una identidad digital.',
  'consent.private': '{business} comprueba sus fotos directamente. No se envían a terceros.',
  'consent.kept': {
    one: 'Sus fotos y datos se eliminan {count} día después de finalizar la verificación.',
    many: 'Sus fotos y datos se eliminan {count} de días después de finalizar la verificación.',
    other: 'Sus fotos y datos se eliminan {count} días después de finalizar la verificación.',
  },
  'consent.kept_age': {
    one: 'Sus fotos se eliminan en cuanto hay una decisión, o en un plazo de {count} día si no termina.',
    many: 'Sus fotos se eliminan en cuanto hay una decisión, o en un plazo de {count} de días si no termina.',
    other: 'Sus fotos se eliminan en cuanto hay una decisión, o en un plazo de {count} días si no termina.',
  },
  'consent.may_be_kept':
    '{business} puede conservarlos más tiempo si lo exige la ley o la prevención del fraude.',
  'consent.monitor':
    'Después, {business} conserva tu nombre y tu fecha de nacimiento para cotejarlos con listas de sanciones y similares, hasta que le pidas que deje de hacerlo.',
  'consent.text':
    '{business} puede tratar las fotos que yo envíe, incluidas las mediciones biométricas de mi rostro, para comprobar mi identidad o mi edad y para prevenir el fraude. Las comprobaciones son automáticas y su personal puede revisarlas. Puedo retirar mi consentimiento poniéndome en contacto con {business}.',
  'consent.agree': 'Lo he leído y acepto',
  'consent.tick_first': 'Marque la casilla para continuar.',
  'consent.changed': 'El texto ha cambiado. Por favor, léalo de nuevo.',
  'consent.continue': 'Continuar',
  'consent.decline': 'No acepto',
  'declined.title': 'No se ha tomado ninguna foto',
  'declined.body':
    'No podemos hacer esta verificación sin su consentimiento. Pregunte a {business} si hay otra opción.',

  'document.title': '¿Qué documento va a usar?',
  'document.body': 'Use el original, no una copia ni una imagen en una pantalla.',
  'document.step_up': 'No pudimos confirmar su edad solo con el selfi. Un documento lo aclarará.',
  'document.passport': 'Pasaporte',
  'document.id_card': 'Documento de identidad',
  'document.driver_license': 'Permiso de conducir',
  'document.residence_permit': 'Permiso de residencia',
  'document.wallet': 'Usar una identidad digital',
  'document.in_wallet': 'Desde la cartera de su móvil',
  'document.one_page': 'La página con su foto',
  'document.two_sides': 'Anverso y reverso',

  'photo.passport': 'Pasaporte: página de la foto',
  'photo.document_front': 'Anverso del documento',
  'photo.document_back': 'Reverso del documento',
  'photo.selfie': 'Su selfi',
  'photo.proof_of_address': 'Comprobante de domicilio',
  'photo.motion': 'Movimiento de la cabeza',

  'camera.title_back': 'Ahora dele la vuelta',
  'camera.title_selfie': 'Hágase un selfi',
  'camera.starting': 'Permita la cámara si el navegador lo pide',
  'camera.view': 'Imagen de la cámara en directo',
  'camera.shutter': 'Tomar la foto',
  'camera.torch': 'Linterna',
  'camera.switch': 'Cambiar de cámara',
  'camera.change_document': 'Cambiar documento',

  'hint.place_document': 'Encuadre el documento',
  'hint.place_face': 'Ponga la cara en el óvalo',
  'hint.turn_over': 'Ahora muestre el reverso',
  'hint.too_dark': 'Muy oscuro. Busque más luz',
  'hint.glare': 'Inclínelo para evitar reflejos',
  'hint.blurry': 'Imagen borrosa. No se mueva',
  'hint.closer': 'Acérquese',
  'hint.further': 'Aléjese',
  'hint.centre_face': 'Centre la cara',
  'hint.one_person': 'Solo una persona',
  'hint.hold_still': 'No se mueva…',

  'turn.title': 'Siga la flecha con la nariz',
  'turn.start': 'Empezar',
  'turn.ahead': 'Mire a la cámara',
  'turn.left': 'Gire la cabeza a su izquierda',
  'turn.right': 'Gire la cabeza a su derecha',
  'turn.up': 'Levante la cabeza',
  'turn.down': 'Baje la cabeza',
  'turn.back': 'Bien. Ahora vuelva al centro',
  'turn.again': 'Empecemos de nuevo. Mire a la cámara',
  'turn.used_up': 'Sigamos sin este paso',
  'turn.too_slow': 'Se agotó el tiempo. Repita cuando quiera',
  'turn.cannot': 'No puedo mover la cabeza',

  'proof.title': 'Añada un comprobante de domicilio',
  'proof.body':
    'Use una factura de suministros, un extracto bancario o una carta de Hacienda o del ayuntamiento.',
  'proof.shows': 'Muestra su nombre y su domicilio',
  'proof.recent': 'Tiene como máximo {days} de antigüedad',
  'proof.formats': 'Una foto de la página entera o un PDF de hasta {pages} páginas.',
  'proof.take_photo': 'Hacer una foto',
  'proof.title_file': '¿Enviar este archivo?',
  'proof.use_file': 'Usar este archivo',
  'proof.title_again': 'Probemos de nuevo',
  'proof.title_old': 'Este documento es demasiado antiguo',
  'proof.title_locked': 'Este PDF está protegido',
  'proof.unsupported': 'No podemos abrir este archivo. Use un PDF o una foto.',

  'preview.title_document': '¿Se leen todas las líneas?',
  'preview.title_selfie': '¿Se ve bien su cara?',
  'preview.use': 'Usar esta foto',
  'preview.retake': 'Repetir',
  'preview.no_picture': 'Este navegador no puede mostrar el archivo, pero podemos leerlo.',

  'fault.denied.title': 'Permita la cámara para continuar',
  'fault.denied.body': 'La cámara está bloqueada en esta página. Para permitirla:',
  'fault.steps.safari_ios':
    'Toque el menú de página en la barra de direcciones y luego «Ajustes del sitio web». En «Cámara», elija «Permitir».',
  'fault.steps.app_ios':
    'Abra la app Ajustes (o Configuración), busque este navegador en la lista de apps y active «Cámara».',
  'fault.steps.chrome_android': 'Toque el icono junto a la dirección y luego «Permisos». Active «Cámara».',
  'fault.steps.samsung':
    'Abra el menú y luego «Ajustes», «Sitios web y descargas», «Permisos de sitios». Permita «Cámara» para este sitio.',
  'fault.steps.chrome': 'Haga clic en el icono junto a la dirección y active «Cámara».',
  'fault.steps.firefox':
    'Seleccione la cámara tachada o el candado en la barra de direcciones y quite el bloqueo.',
  'fault.steps.safari':
    'En el menú Safari, elija «Ajustes para este sitio web». En «Cámara», elija «Permitir».',
  'fault.steps.system':
    'Abra los ajustes de privacidad de su dispositivo y permita que este navegador use la cámara.',
  'fault.steps.then': 'Después, vuelva aquí e inténtelo de nuevo.',
  'fault.busy.title': 'La cámara no se ha iniciado',
  'fault.busy.body':
    'Puede que otra app la esté usando. Cierre cualquier videollamada o app de cámara e inténtelo de nuevo.',
  'fault.not_found.title': 'No se encontró ninguna cámara',
  'fault.not_found.body': 'Conecte una cámara o continúe en un dispositivo que tenga una.',
  'fault.unsupported.title': 'Esta app no puede usar la cámara',
  'fault.unsupported.body':
    'Abra la verificación en un navegador como Safari o Chrome. No perderá su progreso.',
  'fault.insecure.title': 'Esta conexión no es segura',
  'fault.insecure.body': 'Los navegadores solo permiten la cámara con HTTPS. Por favor, avise a {business}.',
  'fault.frame.title': 'Este sitio no da acceso a la cámara',
  'fault.frame.body':
    'La página que contiene esta verificación no le deja usar la cámara. Funcionará en una pestaña aparte.',
  'fault.policy.title': 'La cámara está desactivada en este sitio',
  'fault.policy.body': 'La bloquea un ajuste del sitio, no uno suyo. Por favor, avise a {business}.',
  'fault.get_link': 'Obtener enlace para el navegador',

  'handoff.title': 'Continúe en su teléfono',
  'handoff.body':
    'Apunte a este código con la cámara del teléfono. Deje esta página abierta: mostrará su progreso.',
  'handoff.title_choose': 'Elija una cámara',
  'handoff.title_link': 'Continúe en otro lugar',
  'handoff.body_link':
    'Escanee el código con otro dispositivo o copie el enlace en un navegador. No perderá su progreso.',
  'handoff.qr': 'Código QR con su enlace',
  'handoff.link': 'Su enlace',
  'handoff.copy': 'Copiar enlace',
  'handoff.copied': 'Enlace copiado',
  'handoff.new_tab': 'Abrir en otra pestaña',
  'handoff.use_this_camera': 'Usar esta cámara',
  'handoff.unreachable_title': 'Un teléfono no puede abrir este enlace',
  'handoff.unreachable_body':
    'Este servidor está en localhost o no tiene HTTPS. Para usar un teléfono, inicie el servidor con:',
  'handoff.email': 'O reciba el enlace por correo electrónico',
  'handoff.email_send': 'Enviar',
  'handoff.email_sent': 'Enviado. Abra el correo en su otro dispositivo.',
  'handoff.email_refused': 'No hemos podido enviarlo a esa dirección. Use el enlace en su lugar.',
  'following.title': 'Siga en el otro dispositivo',
  'following.body': 'Deje esta página abierta. El resultado aparecerá aquí.',
  'following.waiting': 'Pendiente',
  'following.received': 'Recibido',
  'following.retake': 'Hay que repetir',
  'following.take_back': 'Continuar aquí',

  'sending.title': 'Enviando sus fotos',
  'sending.progress': 'Progreso del envío',
  'checking.title': 'Verificando',
  'checking.body': 'Suele tardar unos segundos. Deje esta página abierta.',

  'fix.title': 'Vamos a repetir esa foto',
  'fix.title_several': 'Vamos a repetir estas fotos',
  'fix.title_expired': 'Este documento ya no está vigente',
  'fix.free': 'Esto no cuenta como intento.',
  'fix.retake': 'Repetir la foto',
  'fix.keep_photo': 'Continuar con esta foto',
  'fix.other_document': 'Usar otro documento',
  'fix.no_other_document': 'No tengo otro documento',

  'problem.blurry': 'La foto está borrosa. No mueva la cámara y espere un momento a que enfoque.',
  'problem.too_dark': 'La foto está muy oscura. Busque un lugar con más luz.',
  'problem.too_bright': 'La foto tiene demasiada luz. Evite la luz directa.',
  'problem.glare': 'Un reflejo tapa una parte. Incline un poco el documento para apartarlo de la luz.',
  'problem.no_face': 'No pudimos ver ninguna cara. Mire de frente a la cámara.',
  'problem.several_faces': 'Aparece más de una persona. Solo debe salir usted.',
  'problem.face_too_small': 'Su cara está muy lejos. Acérquese hasta llenar el óvalo.',
  'problem.face_too_close': 'Su cara está muy cerca. Aleje la cámara.',
  'problem.face_covered':
    'Tiene la nariz o la boca tapadas. Quítese la mascarilla o la bufanda. Puede llevar la cabeza cubierta.',
  'problem.sunglasses': 'No vemos sus ojos. Quítese las gafas de sol. Puede llevar gafas transparentes.',
  'problem.face_lost':
    'Perdimos de vista su cara. Manténgala en el óvalo, con buena luz. Basta con un giro pequeño.',
  'problem.no_document': 'No pudimos ver ningún documento. Colóquelo entero dentro del marco.',
  'problem.document_too_small': 'El documento está muy lejos. Acérquese hasta llenar el marco.',
  'problem.document_unreadable':
    'No pudimos leer el documento. Apóyelo en una superficie plana, con las cuatro esquinas dentro del marco.',
  'problem.field_hidden': 'Algo tapa parte del texto. Evite los dedos y los reflejos sobre el documento.',
  'problem.document_copy': 'Parece una fotocopia. Fotografíe el documento original, en color.',
  'problem.no_portrait': 'No pudimos ver su foto en el documento. Muestre el lado de la foto, sin taparla.',
  'problem.same_side': 'Las dos fotos muestran el mismo lado. Dé la vuelta al documento.',
  'problem.wrong_document_type': 'No es el tipo de documento que eligió. Elija de nuevo o use ese documento.',
  'problem.country_not_accepted': '{business} no acepta documentos de este país. Use otro documento.',
  'problem.document_expired': 'Su fecha de validez ya pasó, por lo que no podemos aceptarlo.',
  'problem.proof_unreadable':
    'No hemos podido leerlo. Use el PDF original o una foto nítida de la página entera.',
  'problem.proof_too_old': 'Use una factura, un extracto o una carta de hace {days} como máximo.',
  'problem.proof_undated':
    'No hemos encontrado ninguna fecha. Use la página con su nombre, su dirección y la fecha.',
  'problem.not_live':
    'No pudimos confirmar que la foto se tomó en vivo. Mire a la cámara con luz uniforme y el brazo extendido.',
  'problem.turn_not_seen':
    'No pudimos seguir los movimientos. Siga la flecha, un movimiento cada vez, y vuelva al centro después de cada uno.',
  'problem.moved_too_fast': 'Fue demasiado rápido para la cámara. Muévase despacio y con suavidad.',
  'problem.motion_not_live':
    'No pudimos confirmar que se grabó en directo. Mantenga la cámara quieta y mueva solo la cabeza.',
  'problem.motion_other_face':
    'No pudimos relacionarlo con su selfi. Que no salga nadie más y que nada le tape la cara.',
  'problem.motion_poor_light':
    'La imagen no era lo bastante clara. Limpie la lente y póngase de cara a la luz, sin ventanas ni lámparas detrás.',
  'problem.processing_error': 'Algo ha fallado por nuestra parte. Lo sentimos.',
  'problem.file_too_large': 'El archivo es demasiado grande. Use uno de menos de 30 MB.',
  'problem.unsupported_media': 'No podemos abrir este archivo. Use una foto JPEG, PNG, WebP, AVIF o HEIC.',
  'problem.pdf_locked':
    'Pide una contraseña. Use una copia sin contraseña o una captura de la primera página.',
  'problem.too_many_pages':
    'Tiene más de {pages} páginas. Envíe solo la página con su nombre y su dirección.',
  'problem.image_too_small': 'La imagen es demasiado pequeña para leerla. Use una más grande.',

  'outcome.approved.title': 'Verificación superada',
  'outcome.approved.body': 'Gracias. {business} ya tiene el resultado.',
  'outcome.review.title': 'Hemos recibido sus fotos',
  'outcome.review.body': '{business} las revisará con más detalle. No tiene que hacer nada más.',
  'outcome.declined.title': 'No pudimos verificar sus datos',
  'outcome.declined.body': 'Si cree que es un error, póngase en contacto con {business}.',
  'outcome.document_expired': 'Su documento ya no está vigente.',
  'outcome.age_under_minimum': 'Debe tener {age} años o más.',
  'outcome.max_attempts_exceeded': 'No quedan intentos.',
  'outcome.failed.title': 'Algo ha fallado por nuestra parte',
  'outcome.failed.body': 'Usted no ha hecho nada mal. Pida un nuevo enlace a {business}.',
  'outcome.earlier': 'Esta verificación ya ha finalizado.',
  'outcome.close_page': 'Puede cerrar esta página.',
  'outcome.first_device': 'Puede volver a donde empezó.',
  'outcome.redirecting': 'Le llevaremos de vuelta en unos segundos.',
  'outcome.stay': 'Seguir en esta página',

  'closed.expired.title': 'Este enlace ha caducado',
  'closed.expired.body': 'Por su seguridad, los enlaces duran poco. Pida uno nuevo a {business}.',
  'closed.revoked.title': 'Esta verificación se ha cancelado',
  'closed.revoked.body':
    '{business} ha anulado este enlace. Póngase en contacto con la empresa si aún necesita verificarse.',
  'closed.in_use.title': 'Este enlace se está usando en otro lugar',
  'closed.in_use.body': 'Continúe en el navegador donde empezó o pida un nuevo enlace a {business}.',
  'closed.finished.title': 'Esta verificación ya ha finalizado',
  'closed.finished.body': '{business} ya tiene el resultado. No queda nada por hacer aquí.',
  'closed.invalid.title': 'Este enlace no funciona',
  'closed.invalid.body': 'Compruebe que lo copió entero o pida uno nuevo.',
  'closed.erased.title': 'Sus fotos y datos se han eliminado',
  'closed.erased.body': 'Si aún necesita la verificación, pida un enlace nuevo a {business}.',
  'closed.withdrawn.title': 'Has retirado tu consentimiento',
  'closed.withdrawn.body':
    'Tus fotos y datos se eliminan, salvo que la ley o la prevención del fraude obliguen a {business} a conservarlos.',
  'closed.too_many.title': 'Son demasiadas fotos para una verificación',
  'closed.too_many.body': 'Pida a {business} que inicie una nueva.',

  'withdraw.open': 'Retirar el consentimiento',
  'withdraw.title': '¿Retirar su consentimiento?',
  'withdraw.body':
    'Esto finaliza la verificación y elimina las fotos y los datos que envió. No se puede deshacer.',
  'withdraw.body_kept':
    'Esto pone fin a la verificación y no se puede deshacer. Tus fotos y datos se eliminan, salvo que la ley o la prevención del fraude obliguen a {business} a conservarlos.',
  'withdraw.confirm': 'Retirar y eliminar',

  'email.body': 'Abra este enlace en un teléfono o en un equipo con cámara.',
  'email.expiry': 'El enlace es solo para usted y funciona hasta el {time}.',
  'email.ignore': 'Si no esperaba este correo, puede ignorarlo.',
};
