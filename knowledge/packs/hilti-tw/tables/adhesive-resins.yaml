re-500-resin:
  locator: "§3.2.3 table 1"
  title: {en: "HIT-RE 500 V3: properties of the cured resin", he: "HIT-RE 500 V3: תכונות הדבק המוקשה", it: "HIT-RE 500 V3: proprietà della resina indurita", zh-Hant: "HIT-RE 500 V3 固化後的材料性質"}
  about: [re_500]
  topic: [resin_properties, resin_itself]
  columns:
    compressive_strength: {unit: MPa, concept: resin_compressive_strength}
    modulus: {unit: MPa, concept: resin_modulus}
    tensile_strength: {unit: MPa, concept: resin_tensile_strength}
    elongation: {unit: "%", concept: resin_elongation}
    heat_deflection_temperature: degC
    water_absorption: "%"
    cure_shrinkage: ""
  rows:
    - [82.7, 2600, 49.3, 1.1, 50, 0.18, 0.008]
re-500-bond:
  locator: "§3.2.3 table 1"
  title: {en: "HIT-RE 500 V3: bond strength of the resin", he: "HIT-RE 500 V3: חוזק ההידבקות של הדבק", it: "HIT-RE 500 V3: aderenza della resina", zh-Hant: "HIT-RE 500 V3 藥劑的黏結強度"}
  about: [re_500]
  topic: [resin_properties, resin_itself]
  keys:
    resin_age: {unit: d, omitted: list}
  columns: {resin_bond_strength: MPa}
  rows:
    - [2, 10.8]
    - [14, 11.7]
re-100-resin:
  locator: "§3.2.4 table 68"
  title: {en: "HIT-RE 100: properties of the cured resin", he: "HIT-RE 100: תכונות הדבק המוקשה", it: "HIT-RE 100: proprietà della resina indurita", zh-Hant: "HIT-RE 100 固化後的材料性質"}
  about: [re_100]
  topic: [resin_properties, resin_itself]
  columns:
    compressive_strength: {unit: MPa, concept: resin_compressive_strength}
    modulus: {unit: MPa, concept: resin_modulus}
    tensile_strength: {unit: MPa, concept: resin_tensile_strength}
    elongation: {unit: "%", concept: resin_elongation}
    heat_deflection_temperature: degC
    water_absorption: "%"
    cure_shrinkage: ""
  rows:
    - [74.3, 3731, 11.7, 0.1, 56.8, 0.06, 0.0001]
re-100-bond:
  locator: "§3.2.4 table 68"
  title: {en: "HIT-RE 100: bond strength of the resin", he: "HIT-RE 100: חוזק ההידבקות של הדבק", it: "HIT-RE 100: aderenza della resina", zh-Hant: "HIT-RE 100 藥劑的黏結強度"}
  about: [re_100]
  topic: [resin_properties, resin_itself]
  keys:
    resin_age: {unit: d, omitted: list}
  columns: {resin_bond_strength: MPa}
  rows:
    - [2, 20.1]
    - [14, 21.0]
hvu2-resin:
  locator: "§3.2.5 table 35"
  title: {en: "HVU2: properties of the cured resin", he: "HVU2: תכונות הדבק המוקשה", it: "HVU2: proprietà della resina indurita", zh-Hant: "HVU2 固化後的材料性質"}
  about: [hvu2]
  topic: [resin_properties, resin_itself]
  columns:
    compressive_strength: {unit: MPa, concept: resin_compressive_strength}
    tensile_strength: {unit: MPa, concept: resin_tensile_strength}
    water_absorption: "%"
  rows:
    - [77.3, 8.56, 0.26]
# A concentration printed as 0.1 is 10%. Sulphuric acid is listed at 10% and at 30%, with the same result.
hy-200-chemicals:
  locator: "§3.2.2 對化學物的抗性"
  title: {en: "HIT-HY 200 R V3: chemical resistance", he: "HIT-HY 200 R V3: עמידות כימית", it: "HIT-HY 200 R V3: resistenza chimica", zh-Hant: "HIT-HY 200 R V3 抗化學性"}
  keys:
    substance: {}
  columns: {concentration: "%", chemical_resistance: ""}
  rows:
    - [acetic_acid, 10, withstands]
    - [acetone, null, withstands_briefly]
    - [ammonia, 5, withstands]
    - [benzyl_alcohol, null, attacked]
    - [hydrochloric_acid, 10, withstands_briefly]
    - [chlorinated_lime, 10, withstands]
    - [citric_acid, 10, withstands]
    - [plasticiser, null, withstands]
    - [deicing_salt, null, withstands]
    - [demineralised_water, null, withstands]
    - [diesel, null, withstands]
    - [drilling_slurry, null, withstands]
    - [ethanol, 96, attacked]
    - [ethyl_acetate, null, attacked]
    - [formic_acid, 10, withstands]
    - [form_oil, null, withstands]
    - [petrol, null, withstands]
    - [glycol, null, withstands_briefly]
    - [hydrogen_peroxide, 10, withstands_briefly]
    - [lactic_acid, 10, withstands]
    - [machine_oil, null, withstands]
    - [butanone, null, withstands_briefly]
    - [nitric_acid, 10, withstands_briefly]
    - [phosphoric_acid, 10, withstands]
    - [potassium_chloride, null, withstands]
    - [sea_water, null, withstands]
    - [sewage, null, withstands]
    - [sodium_carbonate, 10, withstands]
    - [sodium_hypochlorite, 2, withstands]
    - [sulphuric_acid, 30, withstands]
    - [toluene, null, withstands_briefly]
    - [xylene, null, withstands_briefly]
re-100-chemicals:
  locator: "§3.2.4 table 9"
  title: {en: "HIT-RE 100: chemical resistance", he: "HIT-RE 100: עמידות כימית", it: "HIT-RE 100: resistenza chimica", zh-Hant: "HIT-RE 100 抗化學性"}
  keys:
    substance: {}
  columns: {concentration: "%", chemical_resistance: ""}
  rows:
    - [drilling_slurry, 10, withstands]
    - [caustic_potash, 10, null]
    - [acetic_acid, 10, attacked]
    - [nitric_acid, 10, attacked]
    - [hydrochloric_acid, 10, attacked]
    - [sulphuric_acid, 10, attacked]
    - [benzyl_alcohol, null, attacked]
    - [ethanol, null, attacked]
    - [ethyl_acetate, null, attacked]
    - [butanone, null, attacked]
    - [trichloroethylene, null, attacked]
    - [xylene, null, withstands]
    - [plasticiser, null, withstands]
    - [diesel, null, withstands]
    - [machine_oil, null, withstands]
    - [petrol, null, withstands]
    - [form_oil, null, withstands]
    - [sea_water, null, withstands]
    - [demineralised_water, null, withstands]
    - [salt_spray, null, withstands]
    - [sulphur_dioxide, null, withstands]
    - [weathering, null, withstands]
