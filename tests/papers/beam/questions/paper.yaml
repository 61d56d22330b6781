format: 1
title: Beams
