"""A question for each kind of sheet, with the number of drawings that it gets."""

KINDS = {
    "anchor group": (
        "WIT-PE 500 M16 8.8, 4 anchors 2x2, spacing 150 mm, 10 cm from the edge, slab 250 mm thick: "
        "tension 30 kN and shear 12 kN?",
        2,
    ),
    "anchor": ('אדיט HI-CA M12, מרחק 10 ס"מ מהקצה: יחזיק 6 kN בשליפה?', 2),
    "two products": ("Adit HI-CA M12 and Hilti HSL4 M12: 14 kN tension, do they hold?", 4),
    "rafter": ("Travetto 5x15, luce 3 m: va bene?", 1),
    "truss": (
        "Fink truss span 8 m, pitch 25 degrees, dead load 70 kg/m2, live 50 kg/m2, ceiling 25 kg/m2, spacing 80 cm: "
        "member forces?",
        1,
    ),
    "column": ("HEB 200 S355 column length 4 m, compression 400 kN, moment 40 kNm, shear 30 kN", 1),
    "bolts": ("4 bolts M20 8.8 in shear 200 kN, plate 10 mm S275, end distance 40 mm, edge 35 mm, pitch 60 mm", 1),
    "lookup": ("HST4 M12 的鑽頭直徑和扭矩是多少？", 0),
    "rule": ("How do I clean the hole for WIT-PE 500?", 0),
    "question back": ("Adit HI torque?", 0),
    "declined": ("Adit HI M12 in brick, 5 kN?", 0),
}

MARKUP = '<b id=x>"it\'s" &amp; <script>document.title=1</script> {{ 7*7 }}'
