from ..src.words import commonest

test counts_without_regard_to_case():
    asserteq(commonest("To be or not to be", 3), [("be", 2), ("to", 2), ("not", 1)])
end

test finds_nothing_in_an_empty_text():
    asserteq(commonest("", 3), [])
end
