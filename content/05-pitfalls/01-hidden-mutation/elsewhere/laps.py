laps = [78, 71, 74, 69]

print(sorted(laps)[:2], laps)

try:
    laps.sort()[:2]
except TypeError as error:
    print(error)
