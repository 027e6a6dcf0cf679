import type { Messages } from '../translate';

// Machine-translated from en.ts.
export const messages: Messages = {
  'page.title': 'Verificação para {business}',
  'page.language': 'Idioma',
  'page.loading': 'Carregando…',
  'page.step': 'Etapa {step} de {steps}',
  'page.attempts': {
    one: 'Resta {count} tentativa',
    many: 'Restam {count} de tentativas',
    other: 'Restam {count} tentativas',
  },
  'page.offline': 'Sem conexão. Vamos continuar assim que ela voltar.',
  'page.failed': 'Não funcionou. Verifique sua conexão e tente novamente.',
  'page.no_script': 'Ative o JavaScript para continuar.',

  'action.back': 'Voltar',
  'action.close': 'Fechar',
  'action.retry': 'Tentar novamente',
  'action.other_device': 'Continuar em outro dispositivo',
  'action.choose_file': 'Escolher arquivo',
  'action.return': 'Voltar para {business}',

  'consent.title_identity': '{business} pede que você confirme sua identidade',
  'consent.title_age': '{business} pede que você comprove ter {age} anos ou mais',
  'consent.title_address': '{business} pede que você confirme seu endereço',
  'consent.take_both':
    'Você vai fotografar seu documento de identidade e seu rosto. Leva cerca de um minuto.',
  'consent.take_document': 'Você vai fotografar seu documento de identidade. Leva cerca de um minuto.',
  'consent.take_selfie':
    'Você vai tirar uma selfie. Se não for suficiente, pediremos um documento de identidade.',
  'consent.take_selfie_only': 'Você vai tirar uma selfie. Leva alguns segundos.',
  'consent.take_clip': 'Também gravamos alguns segundos, sem som, enquanto você move a cabeça.',
  'consent.take_proof':
    'Tenha em mãos uma conta ou um extrato bancário recente, em papel ou PDF, para comprovar seu endereço.',
  'consent.take_wallet': 'Você vai compartilhar dados de uma identidade digital da sua carteira.',
  'consent.or_wallet': 'Você também pode usar uma identidade digital.',
  'consent.private': '{business} verifica suas fotos diretamente. Elas não são enviadas a terceiros.',
  'consent.kept': {
    one: 'Suas fotos e seus dados são apagados {count} dia após o fim da verificação.',
    many: 'Suas fotos e seus dados são apagados {count} de dias após o fim da verificação.',
    other: 'Suas fotos e seus dados são apagados {count} dias após o fim da verificação.',
  },
  'consent.kept_age': {
    one: 'Suas fotos são apagadas assim que houver uma decisão, ou em até {count} dia se você não concluir.',
    many: 'Suas fotos são apagadas assim que houver uma decisão, ou em até {count} de dias se você não concluir.',
    other:
      'Suas fotos são apagadas assim que houver uma decisão, ou em até {count} dias se você não concluir.',
  },
  'consent.may_be_kept':
    '{business} pode guardá-los por mais tempo se a lei ou a prevenção de fraudes o exigir.',
  'consent.monitor':
    'Depois disso, {business} guarda seu nome e sua data de nascimento para compará-los com listas de sanções e semelhantes, até você pedir que pare.',
  'consent.text':
    'A empresa {business} pode tratar as fotos que eu enviar, incluindo medições biométricas do meu rosto, para verificar minha identidade ou idade e para prevenir fraudes. As verificações são automáticas, e os funcionários da empresa podem revisá-las. Posso revogar meu consentimento entrando em contato com {business}.',
  'consent.agree': 'Li e concordo',
  'consent.tick_first': 'Marque a caixa para continuar.',
  'consent.changed': 'O texto mudou. Por favor, leia novamente.',
  'consent.continue': 'Continuar',
  'consent.decline': 'Não concordo',
  'declined.title': 'Nenhuma foto foi tirada',
  'declined.body':
    'Não podemos fazer esta verificação sem seu consentimento. Fale com {business} para saber se há outra forma.',

  'document.title': 'Qual documento você vai usar?',
  'document.body': 'Use o original, não uma cópia nem uma imagem na tela.',
  'document.step_up':
    'Não conseguimos confirmar sua idade só com a selfie. Um documento vai esclarecer isso.',
  'document.passport': 'Passaporte',
  'document.id_card': 'Carteira de identidade',
  'document.driver_license': 'Carteira de motorista',
  'document.residence_permit': 'Autorização de residência',
  'document.wallet': 'Usar uma identidade digital',
  'document.in_wallet': 'Da carteira no seu celular',
  'document.one_page': 'A página com sua foto',
  'document.two_sides': 'Frente e verso',

  'photo.passport': 'Página da foto do passaporte',
  'photo.document_front': 'Frente do documento',
  'photo.document_back': 'Verso do documento',
  'photo.selfie': 'Sua selfie',
  'photo.proof_of_address': 'Comprovante de endereço',
  'photo.motion': 'Movimento da cabeça',

  'camera.title_back': 'Agora vire o documento',
  'camera.title_selfie': 'Tire uma selfie',
  'camera.starting': 'Permita a câmera se o navegador pedir',
  'camera.view': 'Imagem da câmera ao vivo',
  'camera.shutter': 'Tirar a foto',
  'camera.torch': 'Lanterna',
  'camera.switch': 'Trocar de câmera',
  'camera.change_document': 'Trocar documento',

  'hint.place_document': 'Enquadre o documento',
  'hint.place_face': 'Encaixe o rosto na moldura',
  'hint.turn_over': 'Vire para mostrar o verso',
  'hint.too_dark': 'Muito escuro. Procure mais luz',
  'hint.glare': 'Incline para evitar o reflexo',
  'hint.blurry': 'Sem foco. Segure firme',
  'hint.closer': 'Aproxime-se',
  'hint.further': 'Afaste-se',
  'hint.centre_face': 'Centralize o rosto',
  'hint.one_person': 'Apenas uma pessoa',
  'hint.hold_still': 'Não se mexa…',

  'turn.title': 'Siga a seta com o nariz',
  'turn.start': 'Começar',
  'turn.ahead': 'Olhe para a câmera',
  'turn.left': 'Vire a cabeça para a esquerda',
  'turn.right': 'Vire a cabeça para a direita',
  'turn.up': 'Levante a cabeça',
  'turn.down': 'Abaixe a cabeça',
  'turn.back': 'Isso. Agora volte ao centro',
  'turn.again': 'Vamos recomeçar. Olhe para a câmera',
  'turn.used_up': 'Vamos continuar sem esta etapa',
  'turn.too_slow': 'O tempo acabou. Recomece quando quiser',
  'turn.cannot': 'Não consigo mover a cabeça',

  'proof.title': 'Adicione um comprovante de endereço',
  'proof.body': 'Use uma conta de consumo, um extrato bancário ou uma carta da Receita ou da prefeitura.',
  'proof.shows': 'Mostra seu nome e seu endereço',
  'proof.recent': 'Tem no máximo {days}',
  'proof.formats': 'Uma foto da página inteira ou um PDF de até {pages} páginas.',
  'proof.take_photo': 'Tirar uma foto',
  'proof.title_file': 'Enviar este arquivo?',
  'proof.use_file': 'Usar este arquivo',
  'proof.title_again': 'Vamos tentar de novo',
  'proof.title_old': 'Este documento é antigo demais',
  'proof.title_locked': 'Este PDF está protegido',
  'proof.unsupported': 'Não conseguimos abrir este arquivo. Use um PDF ou uma foto.',

  'preview.title_document': 'Todas as linhas estão legíveis?',
  'preview.title_selfie': 'Seu rosto está nítido?',
  'preview.use': 'Usar esta foto',
  'preview.retake': 'Tirar outra',
  'preview.no_picture': 'Este navegador não consegue mostrar o arquivo, mas nós conseguimos lê-lo.',

  'fault.denied.title': 'Permita a câmera para continuar',
  'fault.denied.body': 'A câmera está bloqueada nesta página. Para permitir:',
  'fault.steps.safari_ios':
    'Toque no menu da página na barra de endereço e depois em “Ajustes do Site”. Em “Câmera”, escolha “Permitir”.',
  'fault.steps.app_ios': 'Abra o app Ajustes, encontre este navegador na lista de apps e ative “Câmera”.',
  'fault.steps.chrome_android':
    'Toque no ícone ao lado do endereço e depois em “Permissões”. Ative “Câmera”.',
  'fault.steps.samsung':
    'Abra o menu e depois “Configurações”, “Sites e downloads”, “Permissões de sites”. Permita “Câmera” para este site.',
  'fault.steps.chrome': 'Clique no ícone ao lado do endereço e ative “Câmera”.',
  'fault.steps.firefox': 'Selecione a câmera riscada ou o cadeado na barra de endereço e remova o bloqueio.',
  'fault.steps.safari': 'No menu Safari, escolha “Ajustes para Este Site”. Em “Câmera”, escolha “Permitir”.',
  'fault.steps.system':
    'Abra as configurações de privacidade do dispositivo e permita que este navegador use a câmera.',
  'fault.steps.then': 'Depois, volte aqui e tente novamente.',
  'fault.busy.title': 'A câmera não iniciou',
  'fault.busy.body':
    'Outro app pode estar usando a câmera. Feche chamadas de vídeo ou apps de câmera e tente novamente.',
  'fault.not_found.title': 'Nenhuma câmera encontrada',
  'fault.not_found.body': 'Conecte uma câmera ou continue em um dispositivo que tenha uma.',
  'fault.unsupported.title': 'Este app não pode usar a câmera',
  'fault.unsupported.body':
    'Abra a verificação em um navegador como o Safari ou o Chrome. Seu progresso fica salvo.',
  'fault.insecure.title': 'Esta conexão não é segura',
  'fault.insecure.body': 'Os navegadores só permitem a câmera por HTTPS. Por favor, avise {business}.',
  'fault.frame.title': 'Este site não deu acesso à câmera',
  'fault.frame.body':
    'A página que contém esta verificação não permite usar a câmera. Vai funcionar em uma aba separada.',
  'fault.policy.title': 'A câmera está desativada neste site',
  'fault.policy.body':
    'O bloqueio vem de uma configuração do site, não das suas. Por favor, avise {business}.',
  'fault.get_link': 'Obter link para o navegador',

  'handoff.title': 'Continue no celular',
  'handoff.body':
    'Aponte a câmera do celular para este código. Mantenha esta página aberta: ela acompanha seu progresso.',
  'handoff.title_choose': 'Escolha uma câmera',
  'handoff.title_link': 'Continue em outro lugar',
  'handoff.body_link':
    'Leia o código com outro dispositivo ou copie o link para um navegador. Seu progresso fica salvo.',
  'handoff.qr': 'Código QR com seu link',
  'handoff.link': 'Seu link',
  'handoff.copy': 'Copiar link',
  'handoff.copied': 'Link copiado',
  'handoff.new_tab': 'Abrir em nova aba',
  'handoff.use_this_camera': 'Usar esta câmera',
  'handoff.unreachable_title': 'Um celular não consegue abrir este link',
  'handoff.unreachable_body':
    'Este servidor está em localhost ou não tem HTTPS. Para usar um celular, inicie o servidor com:',
  'handoff.email': 'Ou receba o link por e-mail',
  'handoff.email_send': 'Enviar',
  'handoff.email_sent': 'Enviado. Abra o e-mail no seu outro dispositivo.',
  'handoff.email_refused': 'Não foi possível enviar para esse endereço. Use o link.',
  'following.title': 'Continue no outro dispositivo',
  'following.body': 'Mantenha esta página aberta. O resultado vai aparecer aqui.',
  'following.waiting': 'Aguardando',
  'following.received': 'Recebido',
  'following.retake': 'É preciso refazer',
  'following.take_back': 'Continuar por aqui',

  'sending.title': 'Enviando suas fotos',
  'sending.progress': 'Progresso do envio',
  'checking.title': 'Verificando',
  'checking.body': 'Costuma levar alguns segundos. Mantenha esta página aberta.',

  'fix.title': 'Vamos tirar essa foto de novo',
  'fix.title_several': 'Vamos tirar estas fotos de novo',
  'fix.title_expired': 'Este documento está vencido',
  'fix.free': 'Isso não contou como tentativa.',
  'fix.retake': 'Tirar a foto de novo',
  'fix.keep_photo': 'Continuar com esta foto',
  'fix.other_document': 'Usar outro documento',
  'fix.no_other_document': 'Não tenho outro documento',

  'problem.blurry': 'A foto está desfocada. Segure a câmera firme e espere um momento até focar.',
  'problem.too_dark': 'A foto está muito escura. Vá para um lugar mais iluminado.',
  'problem.too_bright': 'A foto está muito clara. Evite a luz direta.',
  'problem.glare': 'Um reflexo esconde parte do documento. Incline-o um pouco para fugir da luz.',
  'problem.no_face': 'Não conseguimos ver um rosto. Olhe diretamente para a câmera.',
  'problem.several_faces': 'Há mais de uma pessoa na foto. Só você deve aparecer.',
  'problem.face_too_small': 'Seu rosto está muito longe. Aproxime-se até preencher a moldura oval.',
  'problem.face_too_close': 'Seu rosto está muito perto. Afaste a câmera.',
  'problem.face_covered':
    'Seu nariz ou sua boca estão cobertos. Tire a máscara ou o cachecol. Pode manter a cabeça coberta.',
  'problem.sunglasses':
    'Não conseguimos ver seus olhos. Tire os óculos de sol. Pode manter os óculos de grau.',
  'problem.face_lost': 'Perdemos seu rosto de vista. Mantenha-o no oval, com boa luz. Um pequeno giro basta.',
  'problem.no_document': 'Não conseguimos ver um documento. Coloque-o inteiro na moldura.',
  'problem.document_too_small': 'O documento está muito longe. Aproxime-se até preencher a moldura.',
  'problem.document_unreadable':
    'Não conseguimos ler o documento. Apoie-o em uma superfície plana, com os quatro cantos na moldura.',
  'problem.field_hidden': 'Algo cobre parte do texto. Evite dedos e reflexos sobre o documento.',
  'problem.document_copy': 'Parece uma fotocópia. Fotografe o documento original, em cores.',
  'problem.no_portrait': 'Não conseguimos ver sua foto no documento. Mostre o lado da foto, sem cobri-la.',
  'problem.same_side': 'As duas fotos mostram o mesmo lado. Vire o documento.',
  'problem.wrong_document_type':
    'Este não é o tipo de documento que você escolheu. Escolha de novo ou use o documento escolhido.',
  'problem.country_not_accepted': '{business} não aceita documentos deste país. Use outro documento.',
  'problem.document_expired': 'A data de validade já passou, por isso não podemos aceitá-lo.',
  'problem.proof_unreadable': 'Não conseguimos ler. Use o PDF original ou uma foto nítida da página inteira.',
  'problem.proof_too_old': 'Use uma conta, um extrato ou uma carta de no máximo {days}.',
  'problem.proof_undated': 'Não encontramos uma data. Use a página com seu nome, seu endereço e a data.',
  'problem.not_live':
    'Não conseguimos confirmar que a foto foi tirada ao vivo. Olhe para a câmera com luz uniforme e o braço esticado.',
  'problem.turn_not_seen':
    'Não conseguimos acompanhar os movimentos. Siga a seta, um movimento de cada vez, e volte ao centro após cada um.',
  'problem.moved_too_fast': 'Foi rápido demais para a câmera. Mova-se devagar e suavemente.',
  'problem.motion_not_live':
    'Não conseguimos confirmar que a gravação foi ao vivo. Mantenha a câmera parada e mova só a cabeça.',
  'problem.motion_other_face':
    'Não conseguimos associar a gravação à sua selfie. Não deve haver mais ninguém na imagem, nem nada na frente do rosto.',
  'problem.motion_poor_light':
    'A imagem não ficou clara o bastante. Limpe a lente e fique de frente para a luz, sem janela ou lâmpada atrás de você.',
  'problem.processing_error': 'Algo deu errado do nosso lado. Pedimos desculpas.',
  'problem.file_too_large': 'O arquivo é muito grande. Use um com menos de 30 MB.',
  'problem.unsupported_media':
    'Não conseguimos abrir este arquivo. Use uma foto JPEG, PNG, WebP, AVIF ou HEIC.',
  'problem.pdf_locked':
    'Ele pede uma senha. Use uma cópia sem senha ou uma captura de tela da primeira página.',
  'problem.too_many_pages': 'Ele tem mais de {pages} páginas. Envie só a página com seu nome e seu endereço.',
  'problem.image_too_small': 'A imagem é pequena demais para ser lida. Use uma maior.',

  'outcome.approved.title': 'Verificação aprovada',
  'outcome.approved.body': 'Agradecemos. {business} já tem o resultado.',
  'outcome.review.title': 'Recebemos suas fotos',
  'outcome.review.body': '{business} vai analisá-las com mais atenção. Você não precisa fazer mais nada.',
  'outcome.declined.title': 'Não conseguimos confirmar seus dados',
  'outcome.declined.body': 'Se você acha que houve um engano, fale com {business}.',
  'outcome.document_expired': 'Seu documento está vencido.',
  'outcome.age_under_minimum': 'É preciso ter {age} anos ou mais.',
  'outcome.max_attempts_exceeded': 'Não restam tentativas.',
  'outcome.failed.title': 'Algo deu errado do nosso lado',
  'outcome.failed.body': 'Você não fez nada de errado. Fale com {business} para receber um novo link.',
  'outcome.earlier': 'Esta verificação já terminou.',
  'outcome.close_page': 'Você pode fechar esta página.',
  'outcome.first_device': 'Você pode voltar para onde começou.',
  'outcome.redirecting': 'Vamos levar você de volta em alguns segundos.',
  'outcome.stay': 'Ficar nesta página',

  'closed.expired.title': 'Este link expirou',
  'closed.expired.body':
    'Para sua segurança, os links duram pouco tempo. Fale com {business} para receber um novo.',
  'closed.revoked.title': 'Esta verificação foi cancelada',
  'closed.revoked.body':
    '{business} cancelou este link. Fale com a empresa se ainda precisar da verificação.',
  'closed.in_use.title': 'Este link está em uso em outro lugar',
  'closed.in_use.body':
    'Continue no navegador em que começou ou fale com {business} para receber um novo link.',
  'closed.finished.title': 'Esta verificação já terminou',
  'closed.finished.body': '{business} já tem o resultado. Não há mais nada a fazer aqui.',
  'closed.invalid.title': 'Este link não funciona',
  'closed.invalid.body': 'Confira se você copiou o link inteiro ou peça um novo.',
  'closed.erased.title': 'Suas fotos e seus dados foram apagados',
  'closed.erased.body': 'Se ainda precisar da verificação, fale com {business} para receber um novo link.',
  'closed.withdrawn.title': 'Seu consentimento foi retirado',
  'closed.withdrawn.body':
    'Suas fotos e seus dados são apagados, a menos que a lei ou a prevenção de fraudes obrigue {business} a guardá-los.',
  'closed.too_many.title': 'São fotos demais para uma verificação',
  'closed.too_many.body': 'Fale com {business} para iniciar uma nova.',

  'withdraw.open': 'Revogar consentimento',
  'withdraw.title': 'Revogar seu consentimento?',
  'withdraw.body':
    'Isso encerra a verificação e apaga as fotos e os dados que você enviou. Não é possível desfazer.',
  'withdraw.body_kept':
    'Isso encerra a verificação e não pode ser desfeito. Suas fotos e seus dados são apagados, a menos que a lei ou a prevenção de fraudes obrigue {business} a guardá-los.',
  'withdraw.confirm': 'Revogar e apagar',

  'email.body': 'Abra este link em um celular ou em um computador com câmera.',
  'email.expiry': 'O link é só para você e funciona até {time}.',
  'email.ignore': 'Se você não esperava este e-mail, pode ignorá-lo.',
};
