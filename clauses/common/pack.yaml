format: 1
id: common
title: Inputs and rules shared by every edition
kind: base
