"""The shipped words, language by language, and the codes that must not be found inside other words."""

from collections import defaultdict

import pytest

from ifc_checker.building.interpretation.materials import material_named
from ifc_checker.inputs.shipped import shipped_folder
from ifc_checker.inputs.spelling import fold_word
from ifc_checker.project.mappings import load_mappings, read_mapping
from ifc_checker.project.terms import FloorType, MasonryUnit, WallType
from ifc_checker.project.vocabulary import Vocabulary

MATERIALS = {
    "masonry": """Газобетон D500; пенобетон; Керамзитобетонный блок; Кирпичная кладка; Камень; Бут; TUĞLA; Gazbeton;
        Doğal Taş; Laterizio; Muratura in pietra; Piedra; Bloque de hormigón; Alvenaria; Pedra; KS175; MW 24;
        Porenbeton; Betonstein; 石材; 加气混凝土砌块; ｺﾝｸﾘｰﾄﾌﾞﾛｯｸ; ALCパネル; CB150; 煉瓦; Stone; CMU; Lättbetong;
        Beton komórkowy; Zdivo; Tiili; StructuralMasonry4_; دیوار سنگی""",
    "screed": "Стяжка; ŞAP; Massetto; Betonilha; Contrapiso; Zementestrich; Magerbeton; 水泥砂浆; モルタル",
    "concrete": """Железобетон; ЖБ; Стена ж/б 200; Betonarme; Pilastro in c.a.; CLS; H.A.; HºAº; H°A°; Betão armado;
        Beton, tragend; Beton gestrichen; STB 25; 钢筋混凝土; 鋼筋混凝土; 鉄筋コンクリート; 鉄骨鉄筋コンクリート; RC壁;
        ＲＣ２００; SRC; RCC; PCC; PT slab; RC200; Wall_RC_200; RC300x600; Żelbet; Teräsbetoni; C25/30; C30; C16/20;
        B25; В25; HA-25; fck 30; Fc24; ConcreteRoof; inSitu; Stone - concrete; C25/30XC4; В25W6F150;
        Concrete with stone aggregate; Concrete beam CB1""",
    "stud": "ГКЛ; ALÇIPAN; Alçıpan; Cartongesso; Gesso acartonado; Cartón yeso; GK; LGS65; 石膏板; 石膏ボード",
    "glass": "Стекло; Cam; Vetro; Vidro; 钢化玻璃; ｶﾞﾗｽ",
    "steel": """STEEL/C345-3; C345-3; C245; С255; S355J2; S235JR; Q345B; SS400; SN490; SN490B; Ст3; Ст3сп5; 09Г2С;
        ASTM A572; UB305x165; 310UB40; IPE300; HE200A; W12x26; Сталь; ÇELİK; Acciaio; Aço; Edelstahl; 鉄骨; Stål;
        203x203x46UC; IPE300A; Steel beam B25""",
    "timber": "C24; C24 Wood; GL24h; BSH; KVH; BSP; Дерево; Ahşap; Legno; Madeira; 集成材; Trä; TimberBoard; OakFloor",
    "insulation": """Stone wool; Каменная вата; Taş yünü; Cam Yünü; Lana di vetro; Lã de rocha; Steinwolle; Glaswolle;
        Dämmung MW; Laine de verre; 玻璃棉; グラスウール""",
    "finish": """Stone tiles; Stone veneer; Crushed stone; Taş kaplama; Kırma taş; Rivestimento in pietra; Mattonelle;
        Pedra britada; Каменная плитка; 干挂石材; 面砖; 瓷砖; 外墙面砖; Gesso; Gypsum; SIVA; タイル; Ceiling; Потолок;
        Asma tavan; Controsoffitto; Falso techo; Forro; Abgehängte Decke; 吊顶; 天井""",
    None: """GVFGtUc; TTOC8VmhV; x7RcQ2; PCW200; Arc; Sub; RC2x; aBa; 4kS9; 2O2Fr$t4X7Zf8NOew3F_Rc; 0uB$rC$ks;
        550e8400-ba12-41d4-a716-446655440000; ca. 200 mm; SAP2000; tra; C30x30; B25/50; C300; Pavimento; カラス""",
}
FLOORS = {
    "joist-and-block": "Solaio in laterocemento; Asmolen döşeme; Laje nervurada; Rippendecke; 密肋楼板",
    "composite": "Перекрытие по профнастилу; Kompozit döşeme; Losacero; 合成スラブ",
    "steel-deck": "Lamiera grecata; Профнастил; デッキプレート",
    "precast-topped": "Сборно-монолитное",
    "solid-concrete": "Elementdecke; 叠合板; Breedplaatvloer; Losa maciza",
    "precast": "Плита многопустотная; Solaio alveolare; Ontelolaatta",
}
WALLS = {"panel": "Сэндвич-панель; Sandviç panel; Pannello sandwich; Painel sanduíche; 夹芯板; ALCパネル"}
UNITS = {
    "aac": "Газобетонный блок; Gazbeton; Calcestruzzo cellulare; ALC",
    "hollow-clay": "Кирпич пустотелый; Delikli tuğla; Mattoni forati; Tijolo furado; 多孔砖",
    "concrete-block": "Керамзитобетонный блок; Bims; Bloco de concreto; コンクリートブロック",
    "solid-brick": "Кирпич; Mattoni pieni; Vollziegel; Piedra; レンガ",
}
HINTS = {
    "ground": """Contrapiso; Fußboden EG auf Erdreich; Пол по грунту; Solaio controterra; 土間コンクリート;
        Zemine oturan döşeme; Laje térrea; TerrænDækType; Platta på mark""",
    "shear-wall": """Подпорная стена; İSTİNAT DUVARI; Muro di sostegno; Muro de contención; Muro de arrimo; Stützmauer;
        挡土墙; 擁壁; Keerwand; Mur de soutènement""",
    "parapet": "Парапет; Parapet duvarı; Parapetto; Pretil; Platibanda; Attika; 女儿墙; ﾊﾟﾗﾍﾟｯﾄ",
    "partition": "Перегородка; Bölme duvar; Tramezzo; Tabique; Parede de vedação; Trennwand; 隔墙; 間仕切壁",
    "bearing-wall": """Несущая стена; TAŞIYICI DUVAR; Muro portante; Muro de carga; Alvenaria estrutural;
        Tragende Wand; 承重墙; 構造壁""",
}
NOT_BEARING = "Ненесущая; Taşıyıcı olmayan; Non portante; No portante; Não portante; nichttragend; 非承重墙; 非構造壁"


def cases(table):
    return [(text.strip(), meaning) for meaning, texts in table.items() for text in texts.split(";")]


@pytest.fixture(scope="module")
def mappings():
    return load_mappings()


@pytest.mark.parametrize(("text", "material"), cases(MATERIALS))
def test_material(mappings, text, material):
    assert material_named(text, mappings) == material


@pytest.mark.parametrize(
    ("section", "kinds", "text", "kind"),
    [
        (section, kinds, *case)
        for section, kinds, table in [
            ("floors", FloorType, FLOORS),
            ("walls", WallType, WALLS),
            ("masonry", MasonryUnit, UNITS),
        ]
        for case in cases(table)
    ],
)
def test_construction(mappings, section, kinds, text, kind):
    found = getattr(mappings, section).find(text)
    assert next((each for each in kinds if each in found), None) == kind


@pytest.mark.parametrize(("text", "hint"), cases(HINTS))
def test_hint(mappings, text, hint):
    assert hint in mappings.hints.find(text)


@pytest.mark.parametrize("text", NOT_BEARING.split("; "))
def test_a_denial_is_no_sign_of_a_bearing_wall(mappings, text):
    assert set(mappings.hints.find(text)) - {"wall"} == {"partition"}


@pytest.mark.parametrize(
    ("one", "other"),
    [("ЖЁСТКИЙ", "жесткий"), ("YALITIM", "yalıtım"), ("KİRİŞ", "kiriş"), ("ﾌﾞﾛｯｸ", "ブロック"), ("カ\u3099", "ガ")],
)
def test_spellings_fold_alike(one, other):
    assert fold_word(one) == fold_word(other)


def test_voiced_kana_stay_apart():
    assert fold_word("ボード") != fold_word("ポート")


def test_a_later_entry_replaces_an_earlier_one():
    assert Vocabulary([("sw", "shipped"), ("SW", "own")]).find("SW1") == {"own": "sw"}


@pytest.mark.parametrize("section", ["materials", "floors", "walls", "masonry", "hints"])
def test_every_shipped_word_is_found_with_its_own_meaning(mappings, section):
    lost = defaultdict(list)
    for path in shipped_folder("mappings").glob("*.yaml"):
        for meaning, words in getattr(read_mapping(path), section).items():
            for word in words:
                if meaning not in getattr(mappings, section).find(word.replace("*", "").replace("#", "77")):
                    lost[path.name].append(word)
    assert not lost
