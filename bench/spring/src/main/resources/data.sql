insert into tool (id, name, slug, category, deposit) values
  (1, 'Hammer drill', 'hammer-drill', 'POWER', 40.00),
  (2, 'Hedge shears', 'hedge-shears', 'GARDEN', 10.00),
  (3, 'Claw hammer', 'claw-hammer', 'HAND', 5.00),
  (4, 'Lawn mower', 'lawn-mower', 'GARDEN', 60.00);
insert into member (id, name, email, postcode, language) values
  (1, 'Garden club', 'garden@example.org', '10115', 'en'),
  (2, 'Repair cafe', 'repair@example.org', '20095', 'de'),
  (3, 'Stage crew', 'stage@example.org', '75001', 'fr');
insert into loan (id, tool_id, member_id, due_on, returned_on) values
  (1, 4, 1, '2024-03-01', null),
  (2, 1, 3, '2024-02-01', '2024-02-09'),
  (3, 1, 2, '2024-02-20', '2024-02-19');
insert into fee (id, member_id, amount, paid) values (1, 3, 12.00, false), (2, 3, 3.00, true);
insert into review (id, tool_id, stars, remark) values (1, 1, 5, 'Goes through concrete'), (2, 1, 4, null);
