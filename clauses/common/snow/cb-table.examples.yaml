examples:
  - name: Every entry of the table of Cb
    source: The formula of Clause 4.1.6.2.(2)(a), rounded to two decimals
    editions: [2015, 2020]
    tolerance: 0.001%
    project:
      site: {Ss: 2.0, Sr: 0.4}
      building: {length: 60, width: 40, height: 9}
    expect:
      snow.Cb_table(lc = 70, Cw = 1): 0.8
      snow.Cb_table(lc = 70 / 0.5625, Cw = 0.75): 0.8
      snow.Cb_table(lc = 70 / 0.25, Cw = 0.5): 0.8
      snow.Cb_table(lc = 80, Cw = 1): 0.82
      snow.Cb_table(lc = 80 / 0.5625, Cw = 0.75): 0.85
      snow.Cb_table(lc = 80 / 0.25, Cw = 0.5): 0.91
      snow.Cb_table(lc = 100, Cw = 1): 0.85
      snow.Cb_table(lc = 100 / 0.5625, Cw = 0.75): 0.94
      snow.Cb_table(lc = 100 / 0.25, Cw = 0.5): 1.11
      snow.Cb_table(lc = 120, Cw = 1): 0.88
      snow.Cb_table(lc = 120 / 0.5625, Cw = 0.75): 1.01
      snow.Cb_table(lc = 120 / 0.25, Cw = 0.5): 1.27
      snow.Cb_table(lc = 140, Cw = 1): 0.9
      snow.Cb_table(lc = 140 / 0.5625, Cw = 0.75): 1.07
      snow.Cb_table(lc = 140 / 0.25, Cw = 0.5): 1.4
      snow.Cb_table(lc = 160, Cw = 1): 0.92
      snow.Cb_table(lc = 160 / 0.5625, Cw = 0.75): 1.12
      snow.Cb_table(lc = 160 / 0.25, Cw = 0.5): 1.51
      snow.Cb_table(lc = 180, Cw = 1): 0.93
      snow.Cb_table(lc = 180 / 0.5625, Cw = 0.75): 1.16
      snow.Cb_table(lc = 180 / 0.25, Cw = 0.5): 1.6
      snow.Cb_table(lc = 200, Cw = 1): 0.95
      snow.Cb_table(lc = 200 / 0.5625, Cw = 0.75): 1.19
      snow.Cb_table(lc = 200 / 0.25, Cw = 0.5): 1.67
      snow.Cb_table(lc = 220, Cw = 1): 0.96
      snow.Cb_table(lc = 220 / 0.5625, Cw = 0.75): 1.21
      snow.Cb_table(lc = 220 / 0.25, Cw = 0.5): 1.73
      snow.Cb_table(lc = 240, Cw = 1): 0.96
      snow.Cb_table(lc = 240 / 0.5625, Cw = 0.75): 1.24
      snow.Cb_table(lc = 240 / 0.25, Cw = 0.5): 1.78
      snow.Cb_table(lc = 260, Cw = 1): 0.97
      snow.Cb_table(lc = 260 / 0.5625, Cw = 0.75): 1.25
      snow.Cb_table(lc = 260 / 0.25, Cw = 0.5): 1.82
      snow.Cb_table(lc = 280, Cw = 1): 0.98
      snow.Cb_table(lc = 280 / 0.5625, Cw = 0.75): 1.27
      snow.Cb_table(lc = 280 / 0.25, Cw = 0.5): 1.85
      snow.Cb_table(lc = 300, Cw = 1): 0.98
      snow.Cb_table(lc = 300 / 0.5625, Cw = 0.75): 1.28
      snow.Cb_table(lc = 300 / 0.25, Cw = 0.5): 1.88
      snow.Cb_table(lc = 320, Cw = 1): 0.98
      snow.Cb_table(lc = 320 / 0.5625, Cw = 0.75): 1.29
      snow.Cb_table(lc = 320 / 0.25, Cw = 0.5): 1.9
      snow.Cb_table(lc = 340, Cw = 1): 0.99
      snow.Cb_table(lc = 340 / 0.5625, Cw = 0.75): 1.3
      snow.Cb_table(lc = 340 / 0.25, Cw = 0.5): 1.92
      snow.Cb_table(lc = 360, Cw = 1): 0.99
      snow.Cb_table(lc = 360 / 0.5625, Cw = 0.75): 1.3
      snow.Cb_table(lc = 360 / 0.25, Cw = 0.5): 1.93
      snow.Cb_table(lc = 380, Cw = 1): 0.99
      snow.Cb_table(lc = 380 / 0.5625, Cw = 0.75): 1.31
      snow.Cb_table(lc = 380 / 0.25, Cw = 0.5): 1.95
      snow.Cb_table(lc = 400, Cw = 1): 0.99
      snow.Cb_table(lc = 400 / 0.5625, Cw = 0.75): 1.31
      snow.Cb_table(lc = 400 / 0.25, Cw = 0.5): 1.96
      snow.Cb_table(lc = 420, Cw = 1): 0.99
      snow.Cb_table(lc = 420 / 0.5625, Cw = 0.75): 1.32
      snow.Cb_table(lc = 420 / 0.25, Cw = 0.5): 1.96
      snow.Cb_table(lc = 440, Cw = 1): 1
      snow.Cb_table(lc = 440 / 0.5625, Cw = 0.75): 1.32
      snow.Cb_table(lc = 440 / 0.25, Cw = 0.5): 1.97
      snow.Cb_table(lc = 460, Cw = 1): 1
      snow.Cb_table(lc = 460 / 0.5625, Cw = 0.75): 1.32
      snow.Cb_table(lc = 460 / 0.25, Cw = 0.5): 1.98
      snow.Cb_table(lc = 480, Cw = 1): 1
      snow.Cb_table(lc = 480 / 0.5625, Cw = 0.75): 1.32
      snow.Cb_table(lc = 480 / 0.25, Cw = 0.5): 1.98
      snow.Cb_table(lc = 500, Cw = 1): 1
      snow.Cb_table(lc = 500 / 0.5625, Cw = 0.75): 1.33
      snow.Cb_table(lc = 500 / 0.25, Cw = 0.5): 1.98
      snow.Cb_table(lc = 520, Cw = 1): 1
      snow.Cb_table(lc = 520 / 0.5625, Cw = 0.75): 1.33
      snow.Cb_table(lc = 520 / 0.25, Cw = 0.5): 1.99
      snow.Cb_table(lc = 540, Cw = 1): 1
      snow.Cb_table(lc = 540 / 0.5625, Cw = 0.75): 1.33
      snow.Cb_table(lc = 540 / 0.25, Cw = 0.5): 1.99
      snow.Cb_table(lc = 560, Cw = 1): 1
      snow.Cb_table(lc = 560 / 0.5625, Cw = 0.75): 1.33
      snow.Cb_table(lc = 560 / 0.25, Cw = 0.5): 1.99
      snow.Cb_table(lc = 580, Cw = 1): 1
      snow.Cb_table(lc = 580 / 0.5625, Cw = 0.75): 1.33
      snow.Cb_table(lc = 580 / 0.25, Cw = 0.5): 1.99
      snow.Cb_table(lc = 600, Cw = 1): 1
      snow.Cb_table(lc = 600 / 0.5625, Cw = 0.75): 1.33
      snow.Cb_table(lc = 600 / 0.25, Cw = 0.5): 1.99
      snow.Cb_table(lc = 620, Cw = 1): 1
      snow.Cb_table(lc = 620 / 0.5625, Cw = 0.75): 1.33
      snow.Cb_table(lc = 620 / 0.25, Cw = 0.5): 2
