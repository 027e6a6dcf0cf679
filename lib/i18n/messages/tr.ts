import type { Messages } from '../translate';

// Machine-translated from en.ts.
export const messages: Messages = {
  'page.title': '{business} için doğrulama',
  'page.language': 'Dil',
  'page.loading': 'Yükleniyor…',
  'page.step': 'Adım {step}/{steps}',
  'page.attempts': { one: '{count} deneme hakkı kaldı', other: '{count} deneme hakkı kaldı' },
  'page.offline': 'Bağlantı yok. Bağlantı gelir gelmez devam edeceğiz.',
  'page.failed': 'İşlem gerçekleşmedi. Bağlantınızı kontrol edip tekrar deneyin.',
  'page.no_script': 'Devam etmek için JavaScript’i açın.',

  'action.back': 'Geri',
  'action.close': 'Kapat',
  'action.retry': 'Tekrar dene',
  'action.other_device': 'Başka cihazda devam et',
  'action.choose_file': 'Dosya seç',
  'action.return': '{business} sayfasına dön',

  'consent.title_identity': '{business} kimliğinizi doğrulamanızı istiyor',
  'consent.title_age': '{business} en az {age} yaşında olduğunuzu göstermenizi istiyor',
  'consent.title_address': '{business} adresinizi doğrulamanızı istiyor',
  'consent.take_both': 'Kimliğinizin ve yüzünüzün fotoğrafını çekeceksiniz. Yaklaşık bir dakika sürer.',
  'consent.take_document': 'Kimliğinizin fotoğrafını çekeceksiniz. Yaklaşık bir dakika sürer.',
  'consent.take_selfie': 'Bir selfie çekeceksiniz. Yeterli olmazsa kimlik belgesi isteyeceğiz.',
  'consent.take_selfie_only': 'Bir selfie çekeceksiniz. Birkaç saniye sürer.',
  'consent.take_clip': 'Ayrıca başınızı hareket ettirirken birkaç saniyelik sessiz bir kayıt alırız.',
  'consent.take_proof':
    'Adresinizi göstermek için yakın tarihli bir faturayı veya hesap ekstresini kâğıt ya da PDF olarak hazır bulundurun.',
  'consent.take_wallet': 'Cüzdanınızdaki bir dijital kimlikten bilgi paylaşacaksınız.',
  'consent.or_wallet': 'Bunun yerine dijital kimlik de kullanabilirsiniz.',
  'consent.private':
    'Fotoğraflarınız doğrudan {business} tarafından kontrol edilir, üçüncü taraflara gönderilmez.',
  'consent.kept': {
    one: 'Fotoğraflarınız ve bilgileriniz doğrulama bittikten {count} gün sonra silinir.',
    other: 'Fotoğraflarınız ve bilgileriniz doğrulama bittikten {count} gün sonra silinir.',
  },
  'consent.kept_age': {
    one: 'Fotoğraflarınız karar verilir verilmez, işlemi tamamlamazsanız {count} gün içinde silinir.',
    other: 'Fotoğraflarınız karar verilir verilmez, işlemi tamamlamazsanız {count} gün içinde silinir.',
  },
  'consent.may_be_kept':
    'Yasa veya dolandırıcılığın önlenmesi gerektiriyorsa {business} bunları daha uzun süre saklayabilir.',
  'consent.monitor':
    'Sonrasında {business}, siz durdurmasını isteyene kadar adınızı ve doğum tarihinizi yaptırım listeleri ve benzer listelerle karşılaştırmak için saklar.',
  'consent.text':
    '{business}, kimliğimi veya yaşımı doğrulamak ve dolandırıcılığı önlemek amacıyla, yüzümün biyometrik ölçümleri dahil olmak üzere gönderdiğim fotoğrafları işleyebilir. Kontroller otomatik yapılır ve şirket çalışanları bunları inceleyebilir. {business} ile iletişime geçerek rızamı geri çekebilirim.',
  'consent.agree': 'Okudum ve kabul ediyorum',
  'consent.tick_first': 'Devam etmek için kutuyu işaretleyin.',
  'consent.changed': 'Metin değişti. Lütfen yeniden okuyun.',
  'consent.continue': 'Devam et',
  'consent.decline': 'Kabul etmiyorum',
  'declined.title': 'Hiç fotoğraf çekilmedi',
  'declined.body':
    'Rızanız olmadan bu doğrulamayı yapamayız. Başka bir yol olup olmadığını öğrenmek için {business} ile görüşün.',

  'document.title': 'Hangi belgeyi kullanacaksınız?',
  'document.body': 'Fotokopi veya ekrandaki bir görüntü değil, belgenin aslını kullanın.',
  'document.step_up': 'Yaşınızı yalnızca selfie ile doğrulayamadık. Bir belge bunu netleştirecek.',
  'document.passport': 'Pasaport',
  'document.id_card': 'Kimlik kartı',
  'document.driver_license': 'Sürücü belgesi',
  'document.residence_permit': 'İkamet izni',
  'document.wallet': 'Dijital kimlik kullan',
  'document.in_wallet': 'Telefonunuzdaki cüzdandan',
  'document.one_page': 'Fotoğrafınızın olduğu sayfa',
  'document.two_sides': 'Ön ve arka yüz',

  'photo.passport': 'Pasaportun fotoğraflı sayfası',
  'photo.document_front': 'Kartınızın ön yüzü',
  'photo.document_back': 'Kartınızın arka yüzü',
  'photo.selfie': 'Selfie fotoğrafınız',
  'photo.proof_of_address': 'Adres belgesi',
  'photo.motion': 'Baş hareketi',

  'camera.title_back': 'Şimdi kartı çevirin',
  'camera.title_selfie': 'Selfie çekin',
  'camera.starting': 'Tarayıcı sorarsa kameraya izin verin',
  'camera.view': 'Canlı kamera görüntüsü',
  'camera.shutter': 'Fotoğrafı çek',
  'camera.torch': 'Fener',
  'camera.switch': 'Kamerayı değiştir',
  'camera.change_document': 'Belgeyi değiştir',

  'hint.place_document': 'Belgeyi çerçeveye sığdırın',
  'hint.place_face': 'Yüzünüzü ovale yerleştirin',
  'hint.turn_over': 'Çevirip arka yüzü gösterin',
  'hint.too_dark': 'Çok karanlık. Işığa geçin',
  'hint.glare': 'Parlıyor. Biraz eğin',
  'hint.blurry': 'Bulanık. Sabit tutun',
  'hint.closer': 'Yaklaşın',
  'hint.further': 'Uzaklaşın',
  'hint.centre_face': 'Yüzünüzü ortalayın',
  'hint.one_person': 'Yalnızca bir kişi',
  'hint.hold_still': 'Kıpırdamayın…',

  'turn.title': 'Oku burnunuzla takip edin',
  'turn.start': 'Başla',
  'turn.ahead': 'Kameraya bakın',
  'turn.left': 'Başınızı sola çevirin',
  'turn.right': 'Başınızı sağa çevirin',
  'turn.up': 'Başınızı yukarı kaldırın',
  'turn.down': 'Başınızı aşağı eğin',
  'turn.back': 'Güzel. Şimdi ortaya dönün',
  'turn.again': 'Baştan başlayalım. Kameraya bakın',
  'turn.used_up': 'Bu adım olmadan devam edelim',
  'turn.too_slow': 'Süre doldu. Hazır olunca yeniden başlayın',
  'turn.cannot': 'Başımı hareket ettiremiyorum',

  'proof.title': 'Adres belgesi ekleyin',
  'proof.body':
    'Bir abonelik faturası, hesap ekstresi ya da vergi dairesinden veya belediyeden gelen bir yazı kullanın.',
  'proof.shows': 'Adınız ve ev adresiniz yazıyor',
  'proof.recent': 'En fazla {days} önce düzenlenmiş',
  'proof.formats': 'Sayfanın tamamının fotoğrafı veya en fazla {pages} sayfalık bir PDF.',
  'proof.take_photo': 'Fotoğraf çek',
  'proof.title_file': 'Bu dosya gönderilsin mi?',
  'proof.use_file': 'Bu dosyayı kullan',
  'proof.title_again': 'Yeniden deneyelim',
  'proof.title_old': 'Bu belge çok eski',
  'proof.title_locked': 'Bu PDF kilitli',
  'proof.unsupported': 'Bu dosyayı açamıyoruz. PDF veya fotoğraf kullanın.',

  'preview.title_document': 'Her satır okunuyor mu?',
  'preview.title_selfie': 'Yüzünüz net mi?',
  'preview.use': 'Fotoğrafı kullan',
  'preview.retake': 'Yeniden çek',
  'preview.no_picture': 'Bu tarayıcı dosyayı gösteremiyor ama biz okuyabiliyoruz.',

  'fault.denied.title': 'Devam etmek için kameraya izin verin',
  'fault.denied.body': 'Kamera bu sayfa için engellenmiş. İzin vermek için:',
  'fault.steps.safari_ios':
    'Adres çubuğundaki sayfa menüsüne, ardından “Web Sitesi Ayarları”na dokunun. “Kamera” için “İzin Ver”i seçin.',
  'fault.steps.app_ios':
    'Ayarlar uygulamasını açın, uygulama listesinde bu tarayıcıyı bulun ve “Kamera”yı açın.',
  'fault.steps.chrome_android': 'Adresin yanındaki simgeye, ardından “İzinler”e dokunun. “Kamera”yı açın.',
  'fault.steps.samsung':
    'Menüden sırayla “Ayarlar”, “Siteler ve indirmeler”, “Site izinleri”ni açın. Bu site için “Kamera”ya izin verin.',
  'fault.steps.chrome': 'Adresin yanındaki simgeye tıklayın ve “Kamera”yı açın.',
  'fault.steps.firefox': 'Adres çubuğundaki üstü çizili kamerayı veya kilidi seçip engeli kaldırın.',
  'fault.steps.safari':
    'Safari menüsünde “Bu Web Sitesi İçin Ayarlar”ı seçin. “Kamera” için “İzin Ver”i seçin.',
  'fault.steps.system':
    'Cihazınızın gizlilik ayarlarını açın ve bu tarayıcının kamerayı kullanmasına izin verin.',
  'fault.steps.then': 'Sonra buraya dönüp tekrar deneyin.',
  'fault.busy.title': 'Kamera açılmadı',
  'fault.busy.body':
    'Başka bir uygulama kullanıyor olabilir. Görüntülü aramaları ve kamera uygulamalarını kapatıp tekrar deneyin.',
  'fault.not_found.title': 'Kamera bulunamadı',
  'fault.not_found.body': 'Bir kamera bağlayın veya kamerası olan bir cihazda devam edin.',
  'fault.unsupported.title': 'Bu uygulama kamerayı kullanamıyor',
  'fault.unsupported.body':
    'Doğrulamayı Safari veya Chrome gibi bir tarayıcıda açın. Kaldığınız yerden devam edersiniz.',
  'fault.insecure.title': 'Bu bağlantı güvenli değil',
  'fault.insecure.body':
    'Tarayıcılar kameraya yalnızca HTTPS üzerinden izin verir. Lütfen {business} yetkililerine bildirin.',
  'fault.frame.title': 'Bu site kameraya erişim vermedi',
  'fault.frame.body':
    'Doğrulamanın yer aldığı sayfa kamera kullanımına izin vermiyor. Ayrı bir sekmede çalışacaktır.',
  'fault.policy.title': 'Kamera bu site için kapalı',
  'fault.policy.body':
    'Engel sizin ayarlarınızdan değil, sitenin bir ayarından kaynaklanıyor. Lütfen {business} yetkililerine bildirin.',
  'fault.get_link': 'Tarayıcı için bağlantı al',

  'handoff.title': 'Telefonunuzda devam edin',
  'handoff.body':
    'Telefonunuzun kamerasını bu koda tutun. Bu sayfayı açık bırakın: ilerlemeniz burada görünür.',
  'handoff.title_choose': 'Bir kamera seçin',
  'handoff.title_link': 'Başka bir yerde devam edin',
  'handoff.body_link':
    'Kodu başka bir cihazla okutun veya bağlantıyı bir tarayıcıya kopyalayın. Kaldığınız yerden devam edersiniz.',
  'handoff.qr': 'Bağlantınızı içeren QR kod',
  'handoff.link': 'Bağlantınız',
  'handoff.copy': 'Bağlantıyı kopyala',
  'handoff.copied': 'Bağlantı kopyalandı',
  'handoff.new_tab': 'Yeni sekmede aç',
  'handoff.use_this_camera': 'Bu kamerayı kullan',
  'handoff.unreachable_title': 'Bu bağlantı telefonda açılamaz',
  'handoff.unreachable_body':
    'Bu sunucu localhost üzerinde çalışıyor veya HTTPS kullanmıyor. Telefon kullanmak için sunucuyu şöyle başlatın:',
  'handoff.email': 'Veya bağlantıyı e-postayla alın',
  'handoff.email_send': 'Gönder',
  'handoff.email_sent': 'Gönderildi. E-postayı diğer cihazınızda açın.',
  'handoff.email_refused': 'Bu adrese gönderemedik. Bunun yerine bağlantıyı kullanın.',
  'following.title': 'Diğer cihazda devam edin',
  'following.body': 'Bu sayfayı açık bırakın. Sonuç burada görünecek.',
  'following.waiting': 'Bekleniyor',
  'following.received': 'Alındı',
  'following.retake': 'Yeniden çekilmeli',
  'following.take_back': 'Buradan devam et',

  'sending.title': 'Fotoğraflarınız gönderiliyor',
  'sending.progress': 'Yükleme durumu',
  'checking.title': 'Kontrol ediliyor',
  'checking.body': 'Bu genellikle birkaç saniye sürer. Sayfayı açık bırakın.',

  'fix.title': 'Bu fotoğrafı yeniden çekelim',
  'fix.title_several': 'Bu fotoğrafları yeniden çekelim',
  'fix.title_expired': 'Bu belgenin süresi dolmuş',
  'fix.free': 'Deneme hakkınız azalmadı.',
  'fix.retake': 'Fotoğrafı yeniden çek',
  'fix.keep_photo': 'Bu fotoğrafla devam et',
  'fix.other_document': 'Başka belge kullan',
  'fix.no_other_document': 'Başka belgem yok',

  'problem.blurry': 'Fotoğraf bulanık. Kamerayı sabit tutun ve odaklanmasını bekleyin.',
  'problem.too_dark': 'Fotoğraf çok karanlık. Daha aydınlık bir yere geçin.',
  'problem.too_bright': 'Fotoğraf çok parlak. Doğrudan gelen ışıktan uzaklaşın.',
  'problem.glare': 'Parlama bir kısmını kapatıyor. Belgeyi ışıktan uzağa doğru biraz eğin.',
  'problem.no_face': 'Yüz göremedik. Doğrudan kameraya bakın.',
  'problem.several_faces': 'Fotoğrafta birden fazla kişi var. Tek başınıza çekin.',
  'problem.face_too_small': 'Yüzünüz çok uzakta. Ovali dolduracak kadar yaklaşın.',
  'problem.face_too_close': 'Yüzünüz çok yakın. Kamerayı biraz uzaklaştırın.',
  'problem.face_covered':
    'Burnunuz veya ağzınız kapalı. Maskenizi ya da atkınızı çıkarın. Başörtüsü kalabilir.',
  'problem.sunglasses': 'Gözlerinizi göremiyoruz. Güneş gözlüğünüzü çıkarın. Şeffaf gözlük kalabilir.',
  'problem.face_lost': 'Yüzünüzü gözden kaybettik. İyi ışıkta, ovalin içinde tutun. Küçük bir dönüş yeterli.',
  'problem.no_document': 'Belge göremedik. Tamamını çerçeveye sığdırın.',
  'problem.document_too_small': 'Belge çok uzakta. Çerçeveyi dolduracak kadar yaklaşın.',
  'problem.document_unreadable':
    'Belgeyi okuyamadık. Dört köşesi de çerçevede olacak şekilde düz bir yere koyun.',
  'problem.field_hidden': 'Yazının bir kısmı kapalı. Parmaklarınızı ve yansımaları belgeden uzak tutun.',
  'problem.document_copy': 'Bu bir fotokopiye benziyor. Belgenin aslının renkli fotoğrafını çekin.',
  'problem.no_portrait': 'Belgedeki fotoğrafınızı göremedik. Fotoğraflı yüzü gösterin ve üstünü kapatmayın.',
  'problem.same_side': 'İki fotoğrafta da kartın aynı tarafı görünüyor. Kartı çevirin.',
  'problem.wrong_document_type':
    'Bu, seçtiğiniz belge türü değil. Yeniden seçin veya seçtiğiniz belgeyi kullanın.',
  'problem.country_not_accepted':
    '{business} bu ülkenin belgelerini kabul etmiyor. Başka bir belge kullanın.',
  'problem.document_expired': 'Son geçerlilik tarihi geçtiği için kabul edemiyoruz.',
  'problem.proof_unreadable':
    'Belgeyi okuyamadık. Özgün PDF’yi veya sayfanın tamamının net bir fotoğrafını kullanın.',
  'problem.proof_too_old': 'En fazla {days} önce düzenlenmiş bir fatura, ekstre veya yazı kullanın.',
  'problem.proof_undated':
    'Belgede tarih bulamadık. Adınızın, adresinizin ve tarihin olduğu sayfayı kullanın.',
  'problem.not_live':
    'Fotoğrafın canlı çekildiğini doğrulayamadık. Dengeli ışıkta, bir kol mesafesinden kameraya bakın.',
  'problem.turn_not_seen': 'Hareketleri izleyemedik. Oku adım adım takip edin ve her seferinde ortaya dönün.',
  'problem.moved_too_fast': 'Kamera için fazla hızlıydı. Yavaş ve akıcı hareket edin.',
  'problem.motion_not_live':
    'Canlı kaydedildiğini doğrulayamadık. Kamerayı sabit tutun ve yalnızca başınızı hareket ettirin.',
  'problem.motion_other_face':
    'Kaydı selfienizle eşleştiremedik. Görüntüde yalnız olun ve yüzünüzün önünde bir şey olmasın.',
  'problem.motion_poor_light':
    'Görüntü yeterince net değildi. Merceği silin ve arkanızda pencere ya da lamba olmadan ışığa dönün.',
  'problem.processing_error': 'Bizden kaynaklanan bir sorun oluştu. Özür dileriz.',
  'problem.file_too_large': 'Dosya çok büyük. 30 MB’tan küçük bir dosya kullanın.',
  'problem.unsupported_media':
    'Bu dosyayı açamıyoruz. JPEG, PNG, WebP, AVIF veya HEIC biçiminde bir fotoğraf kullanın.',
  'problem.pdf_locked': 'Parola istiyor. Parolasız bir kopya veya ilk sayfanın ekran görüntüsünü kullanın.',
  'problem.too_many_pages':
    '{pages} sayfadan uzun. Yalnızca adınızın ve adresinizin olduğu sayfayı gönderin.',
  'problem.image_too_small': 'Görüntü okunamayacak kadar küçük. Daha büyüğünü kullanın.',

  'outcome.approved.title': 'Doğrulama başarılı',
  'outcome.approved.body': 'Teşekkürler. {business} sonucu aldı.',
  'outcome.review.title': 'Fotoğraflarınızı aldık',
  'outcome.review.body': '{business} daha ayrıntılı inceleyecek. Başka bir şey yapmanız gerekmiyor.',
  'outcome.declined.title': 'Sizi doğrulayamadık',
  'outcome.declined.body': 'Bir hata olduğunu düşünüyorsanız {business} ile iletişime geçin.',
  'outcome.document_expired': 'Belgenizin süresi dolmuş.',
  'outcome.age_under_minimum': 'En az {age} yaşında olmalısınız.',
  'outcome.max_attempts_exceeded': 'Deneme hakkınız kalmadı.',
  'outcome.failed.title': 'Bizden kaynaklanan bir sorun oluştu',
  'outcome.failed.body': 'Sizin bir hatanız yok. Yeni bağlantı için {business} ile iletişime geçin.',
  'outcome.earlier': 'Bu doğrulama zaten tamamlandı.',
  'outcome.close_page': 'Bu sayfayı kapatabilirsiniz.',
  'outcome.first_device': 'Başladığınız yere dönebilirsiniz.',
  'outcome.redirecting': 'Birkaç saniye içinde sizi geri yönlendireceğiz.',
  'outcome.stay': 'Bu sayfada kal',

  'closed.expired.title': 'Bu bağlantının süresi dolmuş',
  'closed.expired.body':
    'Güvenliğiniz için bağlantılar kısa süre geçerlidir. Yenisi için {business} ile iletişime geçin.',
  'closed.revoked.title': 'Bu doğrulama iptal edildi',
  'closed.revoked.body':
    '{business} bu bağlantıyı iptal etti. Hâlâ doğrulama yapmanız gerekiyorsa kendileriyle iletişime geçin.',
  'closed.in_use.title': 'Bu bağlantı başka bir yerde kullanılıyor',
  'closed.in_use.body':
    'Başladığınız tarayıcıda devam edin veya yeni bağlantı için {business} ile iletişime geçin.',
  'closed.finished.title': 'Bu doğrulama zaten tamamlandı',
  'closed.finished.body': '{business} sonucu aldı. Burada yapmanız gereken başka bir şey yok.',
  'closed.invalid.title': 'Bu bağlantı çalışmıyor',
  'closed.invalid.body': 'Tamamını kopyaladığınızdan emin olun veya yenisini isteyin.',
  'closed.erased.title': 'Fotoğraflarınız ve bilgileriniz silindi',
  'closed.erased.body':
    'Hâlâ doğrulama yapmanız gerekiyorsa yeni bir bağlantı için {business} ile iletişime geçin.',
  'closed.withdrawn.title': 'Onayınız geri çekildi',
  'closed.withdrawn.body':
    'Yasa veya dolandırıcılığın önlenmesi {business} tarafından saklanmalarını gerektirmedikçe fotoğraflarınız ve bilgileriniz silinir.',
  'closed.too_many.title': 'Bir doğrulama için çok fazla fotoğraf gönderildi',
  'closed.too_many.body': 'Yeni bir doğrulama başlatılması için {business} ile iletişime geçin.',

  'withdraw.open': 'Rızayı geri çek',
  'withdraw.title': 'Rızanızı geri çekmek istiyor musunuz?',
  'withdraw.body':
    'Bu işlem doğrulamayı sonlandırır, gönderdiğiniz fotoğrafları ve bilgileri siler. İşlem geri alınamaz.',
  'withdraw.body_kept':
    'Bu işlem doğrulamayı sonlandırır ve geri alınamaz. Yasa veya dolandırıcılığın önlenmesi {business} tarafından saklanmalarını gerektirmedikçe fotoğraflarınız ve bilgileriniz silinir.',
  'withdraw.confirm': 'Geri çek ve sil',

  'email.body': 'Bu bağlantıyı bir telefonda veya kameralı bir bilgisayarda açın.',
  'email.expiry': 'Bağlantı yalnızca size özeldir ve {time} tarihine kadar geçerlidir.',
  'email.ignore': 'Bu e-postayı beklemiyorsanız dikkate almayabilirsiniz.',
};
