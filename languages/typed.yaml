# What people type for a choice, beside its own name and its Persian under fa/.
# Case, spaces, half-spaces, hyphens, '+' and the Arabic forms of letters never count.
format: 1
flags:
  "true": ["true", "yes", "y", "1", "1.0", بله, بلی, آری, دارد, هست, درست]
  "false": ["false", "no", "n", "0", "0.0", خیر, نه, ندارد, نیست, نادرست]

# What may stand before the number of a soil or a group.
class_labels: [soil, type, class, group, category, خاک, زمین, نوع, تیپ, گروه, رده]
numbers: [[یک, اول], [دو, دوم], [سه, سوم], [چهار, چهارم], [پنج, پنجم], [شش, ششم]]
groups:
  "1": [خیلی زیاد]
  "2": [زیاد]
  "3": [متوسط]
  "4": [کم]

# Words that mean the same wherever they stand, replaced in this order. The last say nothing.
same:
  بتن: [بتن آرمه, بتن مسلح, بتنی, بتون, بتونی]
  فولاد: [فولادی, فلزی]
  خیلی: [بسیار]
  مهاربند: [بادبند, مهاربندی, بادبندی]
  همگرا: [هم گرای, هم محور]
  واگرا: [واگرای, برون محور]
  دیوار: [دیوارهای]
  طاق: [تاق]
  دوگانه: [دوگانه ی, ترکیبی]
  "": [سیستم, با, و, شکل پذیری, خطر, نسبی, اهمیت]

choices:
  # Systems. Word order counts: a special frame with intermediate walls is not the reverse.
  bearing-wall-special: [دیوار باربر بتنی ویژه, دیوار باربر با دیوار برشی ویژه]
  bearing-wall-intermediate: [دیوار باربر بتنی متوسط, دیوار باربر با دیوار برشی متوسط]
  bearing-wall-ordinary: [دیوار باربر بتنی معمولی, دیوار باربر با دیوار برشی معمولی]
  bearing-wall-reinforced-masonry: [مصالح بنایی مسلح, بنایی مسلح]
  plain-masonry: [بنایی غیرمسلح]
  frame-wall-special: [قاب ساختمانی با دیوار برشی ویژه, قاب ساده با دیوار برشی ویژه]
  frame-wall-intermediate: [قاب ساختمانی با دیوار برشی متوسط, قاب ساده با دیوار برشی متوسط]
  frame-wall-ordinary: [قاب ساختمانی با دیوار برشی معمولی, قاب ساده با دیوار برشی معمولی]
  eccentric-braces-special: [مهاربند واگرا, مهاربند واگرای ویژه فولادی, قاب ساختمانی با مهاربند واگرای ویژه]
  buckling-restrained-braces: [قاب ساختمانی با مهاربند کمانش‌تاب]
  concentric-braces-special: [مهاربند همگرای ویژه فولادی, قاب ساختمانی با مهاربند همگرای ویژه]
  concentric-braces-ordinary: [مهاربند همگرای معمولی فولادی, قاب ساختمانی با مهاربند همگرای معمولی]
  concrete-frame-special: [قاب خمشی ویژه بتنی]
  concrete-frame-intermediate: [قاب خمشی متوسط بتنی]
  concrete-frame-ordinary: [قاب خمشی معمولی بتنی]
  steel-frame-special: [قاب خمشی ویژه فولادی]
  steel-frame-intermediate: [قاب خمشی متوسط فولادی]
  steel-frame-ordinary: [قاب خمشی معمولی فولادی]
  dual-special-frame-special-wall:
    [قاب خمشی ویژه + دیوار برشی ویژه, قاب خمشی ویژه + دیوار برشی بتنی ویژه, قاب خمشی بتنی ویژه + دیوار برشی بتنی ویژه]
  dual-intermediate-frame-special-wall:
    [قاب خمشی متوسط + دیوار برشی ویژه, قاب خمشی بتنی متوسط + دیوار برشی ویژه, قاب خمشی بتنی متوسط + دیوار برشی بتنی ویژه]
  dual-intermediate-frame-intermediate-wall:
    [قاب خمشی متوسط + دیوار برشی متوسط, قاب خمشی بتنی متوسط + دیوار برشی متوسط, قاب خمشی بتنی متوسط + دیوار برشی بتنی متوسط]
  dual-special-frame-eccentric-braces: [قاب خمشی ویژه + مهاربند واگرای ویژه, قاب خمشی فولادی ویژه + مهاربند واگرای ویژه]
  dual-intermediate-frame-eccentric-braces: [قاب خمشی متوسط + مهاربند واگرای ویژه, قاب خمشی فولادی متوسط + مهاربند واگرای ویژه]
  dual-special-frame-concentric-braces: [قاب خمشی ویژه + مهاربند همگرای ویژه, قاب خمشی فولادی ویژه + مهاربند همگرای ویژه]
  dual-intermediate-frame-concentric-braces: [قاب خمشی متوسط + مهاربند همگرای ویژه, قاب خمشی فولادی متوسط + مهاربند همگرای ویژه]
  cantilever-columns: [کنسولی, ستون کنسولی]
  immediate-occupancy: [استفاده بی‌وقفه]

  # Roles
  floor: [دال, دیافراگم]
  ground-slab: [دال کف, کف روی خاک]
  stair: [راه‌پله]
  finish: [کف‌سازی, اندود]
  foundation: [فونداسیون, شالوده]
  tie: [کلاف, شناژ قائم]
  partition: [پارتیشن, دیوار جداکننده, دیوار غیرسازه‌ای]
  parapet: [دست‌انداز]
  post: [وال‌پست, وادار قائم]
  rail: [وادار افقی]
  ignored: [نادیده]

  # Materials, floors, walls and their units
  masonry: [بنایی]
  screed: [ملات]
  stud: [کناف, درای‌وال]
  glass: [شیشه‌ای]
  timber: [چوبی]
  open-web-joist: [کرومیت, تیرچه کرمیت, تیرچه کرومیت, تیرچه فولادی با جان باز]
  composite: [کامپوزیت]
  steel-deck: [متال دک]
  solid-concrete: [دال بتنی, دال توپر]
  fibre-mesh: [وال‌مش, شبکه الیاف, مش الیاف]
  panel: [پانل, پنل, پنلی]
  block: [بلوک]
  aac: [هبلکس, بلوک هبلکس]
  hollow-clay: [سفال, سفالی, بلوک سفال, آجر سفال]
  concrete-block: [بلوک بتنی, بلوک لیکا]
  solid-brick: [آجر فشاری]
