'use strict'
const numbers = [0XAB, 1E+05, .5, 5., 0.50, 1.0e00, 1_000.500, 0B11n, 1..toString()]
const strings = ['plain', 'it\'s', "say \"hi\"", '\d', '"', "both ' and \""], pattern = /[/]/gim
const keys = { 'a': 1, 'b-c': 2, 999: 3, '1.5': 4, '01': 5, '999999999999999999': 6 }
const wide = ["日本語のテキストは幅が二倍になります", "日本語のテキストは幅が二倍になります", "👨‍👩‍👧"]
