insert into reservation (id, tool_id, member_id) values (1, 4, 3), (2, 4, 2);
