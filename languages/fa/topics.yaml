# The words on snapshots, and the headings of places.csv.
format: 1
phrases:
  "Finding":
    "یافته"
  "The whole model":
    "کل مدل"
  "The whole building":
    "کل ساختمان"
  "{level} (at {height})":
    "{level} (در ارتفاع {height})"
  "other places on this level: {count}":
    "محل‌های دیگر در این تراز: {count}"
  "also on {count} levels from {low} to {high}":
    "همچنین در {count} تراز از {low} تا {high}"
  "also on {levels}":
    "همچنین در {levels}"
  "{value}; must be at least {limit}":
    "{value}؛ حداقل لازم {limit}"
  "{value}; may be at most {limit}":
    "{value}؛ حداکثر مجاز {limit}"
  "{value}; must be over {limit}":
    "{value}؛ باید بیش از {limit} باشد"
  "{value}; must be under {limit}":
    "{value}؛ باید کمتر از {limit} باشد"
  "centre of mass":
    "مرکز جرم"
  "centre of rigidity":
    "مرکز سختی"
