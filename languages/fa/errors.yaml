# Why a file or a value cannot be used.
format: 1
phrases:
  "{path}: this exists already, and is left as it is; name a new file":
    "{path}: این فایل از پیش هست و دست نخورد؛ نام تازه‌ای بدهید"
  "{path}: this is one of the models, and would be replaced; choose another --out":
    "{path}: این یکی از مدل‌هاست و بازنویسی می‌شد؛ برای --out پوشهٔ دیگری بدهید"
