from sqlalchemy import column, select, table

drinks = table("drinks", column("name"), column("shots"))

menu = select(drinks.c.name)
strong = menu.where(drinks.c.shots > 1)

for query in (strong, menu):
    print(str(query).replace("\n", ""))
