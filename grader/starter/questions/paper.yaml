# yaml-language-server: $schema=../schemas/paper.json
format: 1
title: My paper
# best_of: 3        # only a student's best three questions count
# round_total: 1    # totals go to the nearest whole mark
