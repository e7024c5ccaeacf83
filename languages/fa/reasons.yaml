# Why an element was given its role.
format: 1
phrases:
  "site work: it touches no path from a floor to the ground":
    "محوطه‌سازی: با هیچ مسیر باری از سقف تا زمین تماس ندارد"
  "an upright that carries nothing":
    "عضو قائمی که باری نمی‌برد"
  "it slopes at {angle}, but braces no bay":
    "شیب {angle} دارد، ولی دهانه‌ای را مهار نمی‌کند"
  "a slender upright in a wall, with no beam ending on it":
    "عضو قائم لاغری درون دیوار که تیری به آن ختم نمی‌شود"
  "a stub or a plate, by its size":
    "با توجه به اندازه‌اش، تکه‌ای کوتاه یا ورق است"
  "too slender to be a column":
    "برای ستون بودن بیش از حد لاغر است"
  "an upright under a load":
    "عضو قائم زیر بار"
  "an upright that is drawn as a column":
    "عضو قائمی که به‌صورت ستون ترسیم شده است"
  "a slender level member in a wall, ending on a post":
    "عضو افقی لاغری درون دیوار که به وادار ختم می‌شود"
  "a light diagonal in a floor":
    "عضو قطری سبک در صفحهٔ سقف"
  "a rod or a light angle":
    "میله یا نبشی سبک"
  "a level member":
    "عضو افقی"
  "a rafter or a stair beam, sloping at {angle}":
    "تیر شیروانی یا شمشیری پله، با شیب {angle}"
  "a beam sloping at {angle}":
    "تیری با شیب {angle}"
  "it slopes at {angle} within a frame":
    "درون قاب، شیب {angle} دارد"
  "glass or aluminium framing":
    "قاب‌بندی شیشه‌ای یا آلومینیومی"
  "a plate or a fitting, by its size":
    "با توجه به اندازه‌اش، ورق یا قطعهٔ اتصال است"
  "a rod or a flat, too slender to stand":
    "میله یا تسمه‌ای که برای ایستادن بیش از حد لاغر است"
  "it is a casing around {label}":
    "پوشش دور {label} است"
  "it repeats {label}, and adds what lies on it":
    "تکرار {label} است، همراه با لایه‌های روی آن"
  "it repeats {label}":
    "تکرار {label} است"
  "it repeats {label}, and adds its facing":
    "تکرار {label} است، همراه با روکار آن"
  "stated in {origin}":
    "اعلام‌شده در {origin}"
  "it is to be demolished, according to {origin}":
    "بنا بر {origin} تخریب می‌شود"
  "it is an {ifc_class}":
    "از کلاس {ifc_class} است"
  "a stair with no shape":
    "پلهٔ بدون هندسه"
  "a proxy with no shape":
    "عنصر عمومی بدون هندسه"
  "{why}{carries}; rests on {supports}":
    "{why}{carries}؛ تکیه‌گاه: {supports}"
  "{members} and more":
    "{members} و جز آن‌ها"
  "; carries {members}":
    "؛ بار {members} را می‌برد"
  "the ground":
    "زمین"
  "nothing that is drawn":
    "چیزی ترسیم نشده است"
  "it ties footings together, and carries no floor":
    "پی‌ها را به هم می‌بندد و سقفی را نگه نمی‌دارد"
  "there is no storey beneath it":
    "زیر آن طبقه‌ای نیست"
  "it is called {name}, and carries no floor":
    "در نامش {name} آمده و سقفی را نگه نمی‌دارد"
  "it is called {name}, and has no room beneath it":
    "در نامش {name} آمده و زیر آن فضایی نیست"
  "a flight or a ramp between two levels":
    "بازوی پله یا رمپ میان دو تراز"
  "it lies at ground level, beside the basement":
    "در تراز زمین و کنار زیرزمین است"
  "a thick pad or strip on the ground":
    "پی منفرد یا نواری ضخیم روی زمین"
  "it lies under the ground slab":
    "زیر دال روی زمین است"
  "{made_of} that carries no floor":
    "{made_of} که سقفی را نگه نمی‌دارد"
  "a kerb on the ground":
    "جدولی روی زمین"
  "a low wall with nothing above it":
    "دیوار کوتاهی که چیزی بالای آن نیست"
  "it is not a full storey high":
    "ارتفاع آن به یک طبقهٔ کامل نمی‌رسد"
  "site work: it stands outside the building, and carries no floor":
    "محوطه‌سازی: بیرون ساختمان است و سقفی را نگه نمی‌دارد"
  "{core}, a storey high":
    "{core}، به ارتفاع یک طبقه"
  "glazing":
    "جدار شیشه‌ای"
  "it lies against {label}, which is the structure":
    "به {label} چسبیده که عضو سازه‌ای است"
  "a light roof, of {material}":
    "بام سبک از {material}"
  "only {thickness} thick":
    "تنها {thickness} ضخامت دارد"
  "a sheet or a membrane":
    "ورق یا غشا"
  "a skirting or a kerb":
    "قرنیز یا جدول"
  "a thin layer of {material}":
    "لایهٔ نازکی از {material}"
  "a layer against {label}":
    "لایه‌ای چسبیده به {label}"
  "a proxy that neither name, material nor shape marks as structure":
    "عنصری عمومی که نام و جنس و شکلش نشانی از سازه ندارد"
  "a balcony, a porch or a bridge: it leads out from a floor, and is under no other":
    "بالکن، ایوان یا پل: از سقفی بیرون می‌زند و زیر سقف دیگری نیست"
  "a ceiling: a thin plate under a floor, with no beams of its own":
    "سقف کاذب: صفحه‌ای نازک زیر سقف که تیری از خود ندارد"
  "a lid or a ledge, too small to be a floor":
    "درپوش یا پیش‌آمدگی، کوچک‌تر از آن که سقف باشد"
  "a small slab that nothing carries":
    "دال کوچکی که تکیه‌گاهی ندارد"
  "a small slab on its own, between floors":
    "دال کوچک و جدا، میان دو طبقه"
  "the roof of a ramp or a cellar, beside the building":
    "سقف رمپ یا زیرزمین، در کنار ساختمان"
  "a lid, a hut or a porch: small beside the floors, and under no storey":
    "درپوش، خرپشته یا ایوان: نسبت به سقف‌ها کوچک است و طبقه‌ای روی آن نیست"
  "the roof of a hut, small beside the floor that it stands on":
    "سقف خرپشته، که نسبت به سقف زیر خود کوچک است"
  "a canopy or a bridge: it has no walls or frame of its own, and is under no storey":
    "سایبان یا پل: دیوار یا قابی از خود ندارد و طبقه‌ای روی آن نیست"
  "a pitched roof over an attic floor, which is the diaphragm":
    "بام شیب‌دار روی سقف زیرشیروانی، که دیافراگم همان سقف است"
  "a slab with a storey beneath it":
    "دالی که زیر آن یک طبقه است"
  "it is cast within a masonry wall, and no stouter than that":
    "درون دیوار بنایی اجرا شده و از آن ضخیم‌تر نیست"
  "{core} from floor to floor":
    "{core}، از کف تا سقف"
  "its predefined type is {type}":
    "نوع ازپیش‌تعریف‌شدهٔ آن {type} است"
  "it is part of an {ifc_class}":
    "جزئی از یک {ifc_class} است"
  "its name says {word}":
    "در نامش {word} آمده است"
  "its {name} is {value}":
    "مقدار {name} در آن {value} است"
  "the project file":
    "فایل پروژه"
  "{one} and {other}":
    "{one} و {other}"
  "curtain wall":
    "نمای پرده‌ای"
  "a ramp":
    "رمپ"
  "framing inside a wall":
    "قاب‌بندی درون دیوار"
  "a fitting or a temporary work":
    "قطعهٔ اتصال یا کار موقت"
  "not structure":
    "غیرسازه‌ای"
  "a void former":
    "قالب ماندگار حفره"
  "a curtain wall":
    "یک نمای پرده‌ای"
