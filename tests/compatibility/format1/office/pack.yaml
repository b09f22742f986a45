format: 1
id: office
title: Office rules
extends: nbc2020
