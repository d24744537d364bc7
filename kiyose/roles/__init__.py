"""Who does what to whom in a sentence: case analysis (格解析) on its tree.

    arguments    a phrase as a noun of some classes, with the case that its particles mark
    costs        how well such a noun suits a slot of a frame, or a role that any predicate allows
    assignment   the cheapest way to give one predicate's phrases their roles
    analysis     all of that for a sentence
    wording      a role in plain words
    particles    what each particle does

The frames come from `clause.meaning`, where suffixes have already changed them. So nothing here
knows any passive or causative suffix.
"""
