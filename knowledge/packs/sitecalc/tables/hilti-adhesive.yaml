# One-sided tolerance factors: the 90% point of the non-central t distribution, over √n, for a 5% fractile.
# For five tests the Hilti manual prints 3.401, where the distribution gives 3.400.
fractile-factors:
  locator: "5% fractile factors"
  title: {en: "k for a 5% fractile at 90% confidence", he: "המקדם k לשברון 5% ברמת ביטחון 90%", it: "k per il frattile 5% con confidenza 90%", zh-Hant: "5% 分位數、90% 信賴度的 k 值"}
  keys:
    test_count: {unit: pcs}
  columns: {fractile_factor: ""}
  rows:
    - [3, 5.311]
    - [4, 3.957]
    - [5, 3.401]
    - [6, 3.092]
    - [7, 2.894]
    - [8, 2.754]
    - [9, 2.650]
    - [10, 2.568]
    - [11, 2.503]
    - [12, 2.448]
    - [13, 2.402]
    - [14, 2.363]
    - [15, 2.329]
    - [16, 2.299]
    - [17, 2.272]
    - [18, 2.249]
    - [19, 2.227]
    - [20, 2.208]
    - [21, 2.190]
    - [22, 2.174]
    - [23, 2.159]
    - [24, 2.145]
    - [25, 2.132]
    - [26, 2.120]
    - [27, 2.109]
    - [28, 2.099]
    - [29, 2.089]
    - [30, 2.080]
    - [35, 2.041]
    - [40, 2.010]
    - [45, 1.986]
    - [50, 1.965]
    - [60, 1.933]
    - [80, 1.890]
    - [100, 1.861]
